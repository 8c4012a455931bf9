import { assertEquals } from "@std/assert";
import { recordLines } from "../../lib/output/dmidecode/record.ts";
import { Table } from "../../lib/table/table.ts";
import { concat, dword, END, record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const USB = [2, ...word(0x1234), ...word(0x5678)];
const MAC = [2, 0, 0, 0xab, 0xcd, 0xef];
const padded = (...bytes) => [...bytes, ...new Array(16 - bytes.length).fill(0)];
const ascii = (text) => Array.from(text, (character) => character.charCodeAt(0));

function redfish({ assignment = 1, format = 1, address = [192, 0, 2, 1], name = "bmc" } = {}) {
  const ip = [assignment, format, ...padded(...address), ...padded(255, 255, 255)];
  const uuid = Array.from({ length: 16 }, (_, i) => i);
  const data = [...uuid, ...ip, ...ip, ...word(443), ...dword(7), name.length, ...ascii(name)];
  return [4, data.length, ...data];
}

function hostInterface(data, protocols = [], type = 0x40) {
  const body = [type, data.length, ...data, protocols.length, ...protocols.flat()];
  return record(42, 4 + body.length, { 4: body }, { strings: ["SN1"] });
}

function shown(bytes, options) {
  const [s] = new Table(concat(bytes, END), { version: { major: 3, minor: 3 } }).structures();
  const complaints = [];
  const complain = (message) => complaints.push(message);
  const lines = recordLines(s, { quiet: true, counters: new Map(), complain, ...options });
  return { lines, complaints };
}

Deno.test("Redfish over IP has typed fields, also from text", () => {
  const bytes = hostInterface(USB, [redfish(), [0x77, 0]]);
  for (const decode of [fieldsOf, fieldsFromText]) {
    const { vendor_id, device_id, protocols: [{ protocol_data: _, ...first }, second] } = decode(
      bytes,
    );
    assertEquals([vendor_id, device_id], [0x1234, 0x5678]);
    assertEquals(first, {
      type: "Redfish over IP",
      service_uuid: "03020100-0504-0706-0809-0a0b0c0d0e0f",
      host_ip_assignment_type: "Static",
      host_ip_address_format: "IPv4",
      host_ip_address: "192.0.2.1",
      host_ip_mask: "255.255.255.0",
      service_ip_discovery_type: "Static",
      service_ip_address_format: "IPv4",
      service_ip_address: "192.0.2.1",
      service_ip_mask: "255.255.255.0",
      service_port: 443,
      service_vlan: 7,
      service_hostname: "bmc",
    });
    assertEquals([second.type, second.service_uuid], ["0x77", null]);
  }
});

Deno.test("addresses that come from DHCP are null", () => {
  const [p] = fieldsOf(hostInterface(USB, [redfish({ assignment: 2 })])).protocols;
  assertEquals([p.host_ip_address, p.service_ip_address, p.service_port], [null, null, null]);
});

Deno.test("IPv6 addresses are shortened as the C library does", () => {
  const cases = {
    "::": [0, 0, 0, 0, 0, 0, 0, 0],
    "::1": [0, 0, 0, 0, 0, 0, 0, 1],
    "fe80::": [0xfe80, 0, 0, 0, 0, 0, 0, 0],
    "1:0:2::3:0:0": [1, 0, 2, 0, 0, 3, 0, 0],
    "1:2:3:0:5:6:7:8": [1, 2, 3, 0, 5, 6, 7, 8],
    "::1.2.3.4": [0, 0, 0, 0, 0, 0, 0x0102, 0x0304],
    "::ffff:1.2.3.4": [0, 0, 0, 0, 0, 0xffff, 0x0102, 0x0304],
  };
  for (const [text, groups] of Object.entries(cases)) {
    const address = groups.flatMap((group) => word(group).reverse());
    const bytes = hostInterface(USB, [redfish({ format: 2, address })]);
    assertEquals(fieldsOf(bytes).protocols[0].service_ip_address, text);
    assertEquals(fieldsFromText(bytes).protocols[0].service_ip_address, text);
  }
});

Deno.test("a PCI v2 device has IDs, addresses and a link for credentials", () => {
  const ids = [1, 2, 3, 4].flatMap(word);
  const bytes = hostInterface([5, 0x17, ...ids, ...MAC, 0, 0, 3, 9, 1, 0, ...word(0x2600)]);
  for (const f of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    assertEquals([f.vendor_id, f.device_id, f.subsystem_vendor_id, f.subsystem_id], [1, 2, 3, 4]);
    assertEquals([f.mac_address, f.bus_address], ["02:00:00:ab:cd:ef", "0000:03:01.1"]);
    assertEquals(f.characteristics, { credential_bootstrapping: true });
    assertEquals(f.credential_bootstrapping_interface, 0x2600);
  }
});

Deno.test("a USB serial is embedded or in the strings, and stays within the descriptor", () => {
  const serial = (data) => fieldsOf(hostInterface(data, [redfish()])).serial;
  assertEquals(serial([...USB, 6, 3, 0x41, 0, 0x42, 0]), "AB");
  assertEquals(serial([...USB, 8, 3, 0x41, 0, 0x42, 0]), null);
  assertEquals(serial([4, 0x0c, 1, 0, 2, 0, 1, ...MAC]), "SN1");
});

Deno.test("an enterprise number is found in all three of its places", () => {
  const number = [0, 0, 1, 0x57];
  const old = record(42, 9, { 4: [0xf0, ...number] });
  for (const decode of [fieldsOf, fieldsFromText]) {
    assertEquals(decode(old, { version: [3, 1] }).enterprise_number, 343);
    assertEquals(decode(hostInterface([0x80, ...number])).enterprise_number, 343);
  }
  assertEquals(fieldsOf(hostInterface(number, [], 0xf0)).enterprise_number, 343);
});

Deno.test("a network interface in a table before 3.2 has values that the text leaves out", () => {
  const bytes = hostInterface(USB, [redfish()]);
  assertEquals(fieldsOf(bytes, { version: [3, 0] }).protocols[0].service_port, 443);
  assertEquals(linesOf(bytes, { version: [3, 0] }).slice(1), ["\tInterface Type: Network"]);
});

Deno.test("a part that passes the length ends the protocols, with a complaint", () => {
  const cut = hostInterface(USB, [[2, 0], [4, 9, 0]]);
  assertEquals(fieldsOf(cut).protocols.map(({ type }) => type), ["IPMI"]);
  assertEquals(shown(cut).complaints, [
    "Total read length 25 exceeds total structure length 17 (handle 0x2a00, record 2)",
  ]);
  assertEquals(shown(record(42, 11, { 4: [0x40, 5, ...USB] })).complaints, [
    "Total read length 12 exceeds total structure length 11 (handle 0x2a00)",
  ]);
});

Deno.test("a host name is filtered unless the view says not to, and never breaks a line", () => {
  const bytes = hostInterface(USB, [redfish({ name: "a\x1b\xe9\nb\0c" })]);
  const label = "\t\tRedfish Service Hostname: ";
  assertEquals(shown(bytes).lines.at(-1), label + "a...b");
  assertEquals(shown(bytes, { unfiltered: true }).lines.at(-1), label + "a.\xe9.b");
});
