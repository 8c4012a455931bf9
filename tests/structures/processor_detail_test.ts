import { assertEquals } from "@std/assert";
import { dword, qword, record, word } from "../support/builder.ts";
import { fieldsOf } from "../support/decode.ts";

/** The fields that are not null, without the raw bytes. */
function known(architecture, block, size = block.length) {
  const bytes = record(44, 8 + block.length, {
    4: [...word(0x0400), size, architecture, ...block],
  });
  const { processor: _processor, block_data: _data, ...fields } = fieldsOf(bytes);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

Deno.test("the one-byte x86 block holds nothing", () => {
  const { processor, block_data } = fieldsOf(record(44, 9, { 4: [0xff, 0xff, 1, 2] }));
  assertEquals([processor, block_data], [null, "00"]);
  assertEquals(known(2, [0]), { architecture: "x64" });
});

Deno.test("an x86 block gives its use conditions, within its announced size", () => {
  const block = [1, 8, ...word(0x0100), ...dword(5)];
  const head = { architecture: "x64", revision: "1.0" };
  assertEquals(known(2, block), { ...head, use_condition_attributes: 5 });
  assertEquals(known(2, block, 7), head);
});

Deno.test("a RISC-V block gives its IDs, unless it is an early draft", () => {
  const ids = [3, 0x489, 0x8000000000000007n, 2].flatMap(qword);
  assertEquals(known(7, [...word(0x0100), ...ids]), {
    architecture: "RV64",
    revision: "1.0",
    hart_id: 3,
    machine_vendor_id: 0x489,
    machine_architecture_id: 0x8000000000000007n,
    machine_implementation_id: 2,
  });
  assertEquals(known(7, [...word(0x0009), ...ids]), { architecture: "RV64" });
  assertEquals(known(7, [...word(0x0100), ...ids, ...ids]), { architecture: "RV64" });
});

Deno.test("an Arm block gives its ID registers, unless its data is the vendor's", () => {
  const registers = Array.from({ length: 20 }, (_, i) => qword(0x10 + 8 * i)).flat();
  const block = (subtype) =>
    [[0, 1, 0xb0, 0, 0x3b, 4, subtype, 0], [1, 0, 0xa8, 0, 0, 0, 0, 0], registers].flat();
  const { id_registers: r, ...rest } = known(5, block(0));
  assertEquals(
    [r.id_aa64afr0_el1, r.id_aa64isar0_el1, r.id_aa64pfr0_el1, r.id_aa64zfr0_el1],
    [0x10, 0x40, 0x88, 0xa8],
  );
  const head = { architecture: "AArch64", revision: "1.0", silicon_vendor_id: "Bank 5, Hex 0x3B" };
  assertEquals(rest, { ...head, subtype: "Architecture Data", architecture_data_version: 1 });
  assertEquals(known(5, block(1)), { ...head, subtype: "Vendor-defined Data" });
});
