/** XML: a tree whose paths mirror those of queries, and its text. */

import {
  type EnumValue,
  type Member,
  memberOf,
  printedMembers,
  type RecordType,
  type RecordValue,
  type Type,
  type Value,
} from "../../query/types.ts";
import { type InputError, isUnavailable } from "../errors.ts";
import { hexCode, hexEscape } from "./escape.ts";
import { type Format, type Printer, textPrinter } from "./format.ts";
import { isMixed } from "./shape.ts";
import { asString, built, type Text, type TextBuilder } from "./text.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Holds only characters that XML allows. Children may be made anew on each read. */
  readonly content: string | readonly XmlElement[];
  /** The element stands for a field that the source cannot tell, for this reason. */
  readonly unavailable?: InputError;
  /** The attributes that are left out because the source cannot tell them, each with the reason. */
  readonly unavailableAttributes?: Readonly<Record<string, InputError>>;
  /** Of a record: its content field by field, for a reader that needs only some. */
  readonly fields?: XmlFields;
}

export interface XmlFields {
  /** The name of each field's elements. */
  readonly names: readonly string[];
  elementsAt(index: number): readonly XmlElement[];
}

/** The names that a tree can hold, whatever the machine. */
export interface Outline {
  /** Null when no child can have that name. */
  child(name: string): Outline | null;
}

export const ANY_NAMES: Outline = { child: () => ANY_NAMES };

type Tag = Pick<XmlElement, "name" | "attributes" | "unavailableAttributes">;

/** What an unavailable field does: fail the whole tree, or leave a marked element. */
export type OnUnavailable = "throw" | "mark";

const NO_ATTRIBUTES = {};
const ROOT: Tag = { name: "dmiq", attributes: NO_ATTRIBUTES };
const ITEM: Tag = { name: "item", attributes: NO_ATTRIBUTES };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** A result as a tree. `name` is the elements' name where the result is no record or map. */
export function xmlTree(
  type: Type,
  value: Value,
  name: string,
  onUnavailable: OnUnavailable = "throw",
): XmlElement {
  return type.kind === "record" || type.kind === "map"
    ? element(ROOT, type, value, onUnavailable)
    : { ...ROOT, content: elements(tagOf(name), type, value, onUnavailable) };
}

/** A record's fields are read only when they are asked for, so a large tree is never held whole. */
export class RecordElement implements XmlElement {
  readonly name: string;
  readonly attributes: Tag["attributes"];
  readonly unavailableAttributes: Tag["unavailableAttributes"];
  readonly fields: XmlFields;

  constructor({ name, attributes, unavailableAttributes }: Tag, fields: XmlFields) {
    this.name = name;
    this.attributes = attributes;
    this.unavailableAttributes = unavailableAttributes;
    this.fields = fields;
  }

  get content(): XmlElement[] {
    return this.fields.names.flatMap((_, index) => this.fields.elementsAt(index));
  }
}

function elements(tag: Tag, type: Type, value: Value, onUnavailable: OnUnavailable): XmlElement[] {
  return type.kind === "list"
    ? (value as Value[]).map((item) => element(tag, type.element, item, onUnavailable))
    : [element(tag, type, value, onUnavailable)];
}

function element(tag: Tag, type: Type, value: Value, onUnavailable: OnUnavailable): XmlElement {
  if (value === null) return { ...withAttributes(tag, { nil: "true" }), content: "" };
  switch (type.kind) {
    case "list":
      return {
        name: tag.name,
        attributes: tag.attributes,
        content: elements(ITEM, type, value, onUnavailable),
      };
    case "map": {
      const content = [...value as Map<string, Value>]
        .flatMap(([key, item]) => elements(tagOf(key), type.value, item, onUnavailable));
      return { name: tag.name, attributes: tag.attributes, content };
    }
    case "record": {
      const record = value as RecordValue;
      return recordElement(tag, isMixed(type) ? type.typeOf(record) : type, record, onUnavailable);
    }
    default: {
      const text = typeof value === "object" ? (value as EnumValue).label : String(value);
      return { name: tag.name, attributes: tag.attributes, content: asXmlText(text) };
    }
  }
}

/** The elements of one field: several for a list. */
function fieldElements(
  [name, printed]: readonly [string, Member],
  type: RecordType,
  record: RecordValue,
  onUnavailable: OnUnavailable,
): XmlElement[] {
  const tag = tagOf(name);
  const member = memberOf(type, name) ?? printed;
  const isLink = member !== printed;
  let value: Value;
  try {
    value = printed.get(record);
    // Only following a link shows whether it has no target, or the source cannot tell.
    if (isLink && (value === null || Array.isArray(value) && !value.length)) member.get(record);
  } catch (error) {
    if (!isUnavailable(error) || onUnavailable === "throw" && !isLink) throw error;
    const gap = withAttributes(tag, { nil: "true", unavailable: "true" });
    return [{ ...gap, content: "", unavailable: error }];
  }
  return elements(tag, printed.type, value, onUnavailable);
}

const elementNames = new WeakMap<RecordType, readonly string[]>();

function recordElement(
  tag: Tag,
  type: RecordType,
  record: RecordValue,
  onUnavailable: OnUnavailable,
): XmlElement {
  const members = printedMembers(type);
  const names = elementNames.get(type) ?? members.map(([name]) => tagOf(name).name);
  elementNames.set(type, names);
  return new RecordElement(tag, {
    names,
    elementsAt: (index) => fieldElements(members[index]!, type, record, onUnavailable),
  });
}

function withAttributes({ name, attributes }: Tag, more: Tag["attributes"]): Tag {
  return { name, attributes: { ...attributes, ...more } };
}

/** Letters that every edition of XML 1.0 allows in a name. expat follows the fourth edition. */
const LETTERS = "A-Za-z_À-ÖØ-öø-ÿΑ-ΡΣ-ώЁА-яёぁ-んァ-ヺ一-龥가-힣";
const NAME = new RegExp(`^[${LETTERS}][${LETTERS}\\d.-]{0,999}$`);

function tagOf(key: string): Tag {
  return NAME.test(key)
    ? { name: key, attributes: NO_ATTRIBUTES }
    : { name: "entry", attributes: { key: asXmlText(key) } };
}

/** XML 1.0 cannot hold these, not even as references. */
// deno-lint-ignore no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;

/** Spells out the characters that XML forbids, as `\xNN` or `\uNNNN`. */
export function asXmlText(text: string): string {
  return text.replace(FORBIDDEN, hexEscape);
}

/** Markup, the white space that a parser would change, and what would act on a terminal. */
const SPECIAL = /[&<>\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function escaped(text: string): string {
  return text.replace(SPECIAL, (c) => ENTITIES[c] ?? `&#x${hexCode(c, 1)};`);
}

function writeElement(out: TextBuilder, element: XmlElement, indent: string): void {
  const { name, attributes, content } = element;
  let start = `${indent}<${name}`;
  for (const key in attributes) {
    start += ` ${key}="${escaped(attributes[key]!).replaceAll('"', "&quot;")}"`;
  }
  if (content.length === 0) return out.add(`${start}/>\n`);
  if (typeof content === "string") return out.add(`${start}>${escaped(content)}</${name}>\n`);
  out.add(`${start}>\n`);
  const inner = `${indent}  `;
  for (const child of content) writeElement(out, child, inner);
  out.add(`${indent}</${name}>\n`);
}

export function xmlText(type: Type, value: Value, name: string): string {
  return documentText(xmlTree(type, value, name));
}

export function documentText(root: XmlElement): string {
  return DECLARATION + asString(built((out) => writeElement(out, root, "")));
}

/** Prints each machine's tree. Several make one document, with a `result` in the place of each root. */
export function treePrinter(
  treeOf: (value: Value) => XmlElement,
  withSource: boolean,
): Printer<Text> {
  if (!withSource) {
    return textPrinter((out, value) => writeElement(out, treeOf(value), ""), DECLARATION);
  }
  return textPrinter(
    (out, value, source) => {
      const { attributes, content } = treeOf(value);
      const result = {
        name: "result",
        attributes: { source: asXmlText(source), ...attributes },
        content,
      };
      writeElement(out, result, "  ");
    },
    `${DECLARATION}<dmiq>\n`,
    "</dmiq>\n",
  );
}

export const xml: Format = (type, { withSource, name }) =>
  treePrinter((value) => xmlTree(type, value, name), withSource);
