import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

function assertFields(bytes, expected) {
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
}

Deno.test("system reset settings are printed only where there is a watchdog", () => {
  const reset = (bits) => record(23, 0x0d, { 4: bits, 5: [0, 3, 5, 0xffff].flatMap(word) });
  assertFields(reset(0b111011), {
    enabled: true,
    watchdog_timer: true,
    boot_option: "Operating System",
    boot_option_on_limit: "Do Not Reboot",
    reset_count: 0,
    reset_limit: 3,
    timer_interval: 5,
    timeout: null,
  });
  assertEquals(linesOf(reset(0)).slice(1), ["\tStatus: Disabled", "\tWatchdog Timer: Not Present"]);
});

Deno.test("hardware security has two bits for each setting", () => {
  assertFields(record(24, 5, { 4: 0b00_01_10_11 }), {
    power_on_password_status: "Disabled",
    keyboard_password_status: "Enabled",
    administrator_password_status: "Not Implemented",
    front_panel_reset_status: "Unknown",
  });
});

Deno.test("the power-on time is BCD, and a part out of range is left open", () => {
  assertFields(record(25, 9, { 4: [0x13, 0x31, 0x06, 0x1a, 0x00] }), {
    next_power_on: "*-31 06:*:00",
    next_power_on_month: null,
    next_power_on_day: 31,
    next_power_on_hour: 6,
    next_power_on_minute: null,
    next_power_on_second: 0,
  });
});
