/** The typing rules over contexts of assumptions, under the names of Figures 7 and 9. */
import type { Named } from "../imps/typer.js";
import { typingRules } from "../imps/typing-rules.js";
import { assume, typeOf } from "./contexts.js";
import { type Context, type Sub, type TypeOf, hasType, sorts, sub, type } from "./syntax.js";

export const presentation: Named<Context, TypeOf, Sub> = {
  contexts: sorts.Γ,
  types: type,
  subtypes: sub,
  assume: (Γ, x, A) => assume(Γ, hasType(x, A)),
  typeOf,
  names: {
    refl: "sub_refl",
    trans: "sub_trans",
    width: "sub_obj",
    sub: "t_sub",
    variable: "t_var",
    object: "t_obj",
    select: "t_call",
    update: "t_over",
    clone: "t_clone",
    let: "t_let",
  },
};

const shared = typingRules(presentation);

export const subtyping = {
  sub_refl: shared.refl,
  sub_trans: shared.trans,
  sub_obj: shared.width,
};

export const typing = {
  t_sub: shared.sub,
  t_var: shared.variable,
  t_obj: shared.object,
  t_call: shared.select,
  t_over: shared.update,
  t_clone: shared.clone,
  t_let: shared.let,
};
