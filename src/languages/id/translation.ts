/** `⋆` on the types of ID. On phrases it is that of LOOPω. */
import type { Name } from "../../kernel/index.js";
import { type Type, asType, forall } from "../fd/types.js";
import { at } from "../shared/maps.js";
import type { Post } from "./syntax.js";

export function imageOfType(τ: Type): Type {
  if (τ.tag === "exists") return asType(τ.args[1].args.map(imageOfType), τ.args[0]);
  if (τ.tag !== "dependent proc") return τ;
  const [
    is,
    ins,
    {
      args: [js, outs],
    },
  ] = τ.args;
  return forall(is, asType(ins.args.map(imageOfType)), asType(outs.args.map(imageOfType), js));
}

/** The type of the last values of `xs`. */
export function imageOfPost({ args: [js, Ω] }: Post, xs: readonly Name[]): Type {
  return asType(
    xs.map((x) => imageOfType(at(Ω, x))),
    js,
  );
}
