/** Texts that several languages come from. */
export const SALOU = "Salou, Sémantique opérationnelle (course notes)";
export const KIRCHNER = "Kirchner, Store-based Operational Semantics";
