/** The typing rules over environments, under the names of Figures 3 and 4. */
import {
  type Environment,
  type Subtypes,
  type Types,
  environments,
  subtypes,
  types,
} from "./syntax.js";
import type { Named } from "./typer.js";
import { typingRules } from "./typing-rules.js";

export const presentation: Named<Environment, Types, Subtypes> = {
  contexts: environments.sort,
  types,
  subtypes,
  assume: environments.extend,
  typeOf: environments.lookup,
  names: {
    refl: "Sub-Refl",
    trans: "Sub-Trans",
    width: "Sub-Obj",
    sub: "Val-Sub",
    variable: "Val-Var",
    object: "Val-Obj",
    select: "Val-Sel",
    update: "Val-Upd",
    clone: "Val-Clone",
    let: "Val-Let",
  },
};

const shared = typingRules(presentation);

export const subtyping = {
  "Sub-Refl": shared.refl,
  "Sub-Trans": shared.trans,
  "Sub-Obj": shared.width,
};

export const typing = {
  "Val-Sub": shared.sub,
  "Val-Var": shared.variable,
  "Val-Obj": shared.object,
  "Val-Sel": shared.select,
  "Val-Upd": shared.update,
  "Val-Clone": shared.clone,
  "Val-Let": shared.let,
};
