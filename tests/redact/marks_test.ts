import { assert, assertEquals } from "@std/assert";
import { isStored } from "../../lib/codec/field.ts";
import { allLayouts } from "../../lib/source/layouts.ts";

const PERSONAL_NAME =
  /(^|_)(serial(?!_port)|[ug]uid|asset|tag|mac|ww(id|n)|ppid|host_?name|fqdn|address|unique_id)(_|$)/;
/** Addresses in memory or on a bus, and other fields that only sound personal. */
const IMPERSONAL = new Set([
  ...["array", "device", "start", "end", "base", "access", "command", "bus", "pci", "i2c"]
    .map((kind) => `${kind}_address`),
  ...[
    "address",
    "address_type",
    "address_space",
    "i2c_target_address",
    "nv_storage_device_address",
  ],
  ...["host_ip_address_format", "service_ip_address_format", "unique_id"],
]);

function* allFields(fields, path) {
  for (const [name, field] of Object.entries(fields).filter(([, field]) => isStored(field))) {
    yield { name, field, path: `${path}: ${name}` };
    if (field.codec.entries) yield* allFields(field.codec.entries.fields, path);
  }
}

const FIELDS = allLayouts().flatMap((layout) => [...allFields(layout.fields(), layout.name)]);

Deno.test("a field that is named or labelled like an identifier is marked as personal", () => {
  const suspects = FIELDS.filter(({ name, field }) =>
    PERSONAL_NAME.test(name) && !IMPERSONAL.has(name) ||
    /Serial Number|UUID|Asset|MAC|WWID|Hostname/.test(field.label ?? "")
  );
  assert(suspects.length > 25);
  const unmarked = suspects.filter(({ field }) => !field.personal && !field.restates);
  assertEquals(unmarked.map(({ path }) => path), []);
});

Deno.test("a personal field's bytes can be found", () => {
  const widths = { UUID: [16], "MAC address": [6], "serial in hex": [2, 8] };
  const lost = FIELDS.filter(({ field: { personal, personalBytes, codec } }) =>
    personal && !personalBytes &&
    !(widths[personal]?.includes(codec.width) ?? codec.isStringNumber)
  );
  assertEquals(lost.map(({ path }) => path), []);
});
