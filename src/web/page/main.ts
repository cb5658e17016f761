import { DATA, type PageData } from "../settings.js";
import { Playground } from "./playground.js";

// The command wrote this data and this program together, so there is nothing to decode.
const parse: (text: string) => PageData = JSON.parse;

new Playground(parse(document.getElementById(DATA)?.textContent ?? ""));
