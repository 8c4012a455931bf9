/** As much of the DOM as the XPath engine reads, with document order known at once. */

import type { InputError } from "../errors.ts";
import type { XmlElement } from "../output/xml.ts";

export const NODE_TYPES = {
  element: 1,
  attribute: 2,
  text: 3,
  instruction: 7,
  comment: 8,
  document: 9,
} as const;

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

const PRECEDING = 2;
const FOLLOWING = 4;

class Attributes extends Array<DomNode> {
  item(index: number): DomNode | undefined {
    return this[index];
  }
}

export class DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName: string;
  readonly nodeValue: string | null;
  readonly ownerDocument: DomNode;
  readonly parentNode: DomNode | null = null;
  readonly ownerElement: DomNode | null = null;
  readonly previousSibling: DomNode | null = null;
  readonly childNodes: DomNode[] = [];
  readonly attributes: Attributes | null;
  nextSibling: DomNode | null = null;
  namespaceURI: string | null = null;
  /** Where an element starts in its file. */
  line = 0;
  /** The element stands for a field that the source cannot tell. To read it is to fail. */
  unavailable: InputError | undefined;
  readonly #order: number;
  #count = 0;

  /** Nodes must be made in document order. Each becomes the last child or attribute of `parent`. */
  constructor(kind: keyof typeof NODE_TYPES, parent: DomNode | null, name = "", value?: string) {
    this.nodeType = NODE_TYPES[kind];
    this.nodeName = name;
    this.localName = name.slice(name.indexOf(":") + 1);
    this.nodeValue = value ?? null;
    this.attributes = kind === "element" ? new Attributes() : null;
    this.ownerDocument = parent?.ownerDocument ?? this;
    this.#order = this.ownerDocument.#count++;
    if (kind === "attribute") {
      this.ownerElement = parent;
      parent!.attributes!.push(this);
    } else if (parent) {
      this.parentNode = parent;
      this.previousSibling = parent.childNodes.at(-1) ?? null;
      if (this.previousSibling) this.previousSibling.nextSibling = this;
      parent.childNodes.push(this);
    }
  }

  get name(): string {
    return this.nodeName;
  }

  get value(): string | null {
    return this.nodeValue;
  }

  get firstChild(): DomNode | null {
    if (this.unavailable) throw this.unavailable;
    return this.childNodes[0] ?? null;
  }

  get children(): DomNode[] {
    return this.childNodes.filter(({ nodeType }) => nodeType === NODE_TYPES.element);
  }

  get documentElement(): DomNode {
    return this.ownerDocument.children[0]!;
  }

  getAttribute(name: string): string | null {
    return this.attributes?.find(({ nodeName }) => nodeName === name)?.nodeValue ?? null;
  }

  getAttributeNodeNS(namespace: string, name: string): DomNode | null {
    return this.attributes?.find((a) => a.namespaceURI === namespace && a.localName === name) ??
      null;
  }

  /** Only a DTD can say which attributes are IDs, and none is read. */
  getElementById(): null {
    return null;
  }

  /** The engine makes namespace nodes of its own, which come just after their element. */
  compareDocumentPosition(other: DomNode | { ownerElement: DomNode }): number {
    const order = other instanceof DomNode ? other.#order : other.ownerElement.#order + 0.5;
    return order < this.#order ? PRECEDING : FOLLOWING;
  }

  /** The namespace that a prefix stands for here; "" asks for the default one. */
  lookupNamespaceURI(prefix: string): string | null {
    if (prefix === "xml") return XML_NAMESPACE;
    const declared = this.getAttribute(prefix ? `xmlns:${prefix}` : "xmlns");
    return declared ?? this.parentNode?.lookupNamespaceURI(prefix) ?? null;
  }
}

/** What XPath calls the string-value. */
export function textOf(node: DomNode): string {
  if (node.nodeValue !== null) return node.nodeValue;
  let text = "";
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const counts = child.nodeType === NODE_TYPES.element || child.nodeType === NODE_TYPES.text;
    if (counts) text += textOf(child);
  }
  return text;
}

/** With any prefix, so that `xsi:nil` counts. */
export function isNil(node: DomNode): boolean {
  return node.attributes?.some(({ localName, value }) =>
    localName === "nil" && (value === "true" || value === "1")
  ) ?? false;
}

export function documentOf(tree: XmlElement): DomNode {
  function add(parent: DomNode, { name, attributes, content, unavailable }: XmlElement): void {
    const node = new DomNode("element", parent, name);
    node.unavailable = unavailable;
    for (const key in attributes) new DomNode("attribute", node, key, attributes[key]);
    if (typeof content !== "string") content.forEach((child) => add(node, child));
    else if (content) new DomNode("text", node, "", content);
  }
  const document = new DomNode("document", null);
  add(document, tree);
  return document;
}
