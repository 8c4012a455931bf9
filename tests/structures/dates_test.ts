import { assertEquals } from "@std/assert";
import { parseDate } from "../../lib/codec/dates.ts";

Deno.test("dates are read in the forms that firmware writes", () => {
  for (
    const [text, date] of [
      ["11/08/2016", "2016-11-08"],
      [" 3/7/04 ", "2004-03-07"],
      ["12/31/95", "2095-12-31"],
      ["01/01/96", "1996-01-01"],
      ["09/21/23 12:21:29", "2023-09-21"],
      ["Oct 17 2016", "2016-10-17"],
      ["Feb  3 2021 08:00:01", "2021-02-03"],
      ["4 March 2019", "2019-03-04"],
      ["2021-05-15T00:00:00Z", "2021-05-15"],
      ["2020/02/29", "2020-02-29"],
      ["20180630", "2018-06-30"],
    ]
  ) assertEquals(parseDate(text), date, text);
});

Deno.test("impossible and ambiguous dates are null", () => {
  const texts = [
    "",
    "Unknown",
    "00/00/0000",
    "02/29/2021",
    "13/01/2020",
    "04/31/2020",
    "01/02/203",
    "01.02.2020",
    "01-02-20",
    "Foo 1 2020",
    "01/02/0020",
  ];
  assertEquals(texts.filter(parseDate), []);
});
