import fc from "fast-check";
import { expect, test } from "vitest";
import { dayNumber, describeSchedule, midnights, nameOfZone, readWallTime, wallTimeOf } from "./schedule";

const read = (wall: string, zone: string, second = false) =>
  readWallTime({ date: wall.slice(0, 10), time: wall.slice(11), second }, zone);

test.each([
  ["2030-03-31 23:59", "Asia/Tokyo", "2030-03-31T14:59"],
  ["2030-03-31 23:59", "JST", "2030-03-31T14:59"],
  ["2030-03-09 09:00", "America/New_York", "2030-03-09T14:00"],
  ["2030-03-10 09:00", "America/New_York", "2030-03-10T13:00"],
  ["2030-01-01 00:00", "Asia/Kathmandu", "2029-12-31T18:15"],
  ["2030-01-01 00:00", "Australia/Sydney", "2029-12-31T13:00"],
])("%s in %s is %s UTC", (wall, zone, utc) => {
  expect(read(wall, zone)).toEqual({ kind: "once", instant: `${utc}:00.000Z` });
});

test.each([
  ["2030-03-10 02:30", "America/New_York", "02:00", "03:00"],
  ["2030-03-31 01:00", "Europe/London", "01:00", "02:00"],
  ["2030-10-06 02:15", "Australia/Lord_Howe", "02:00", "02:30"],
  ["2018-11-04 00:00", "America/Sao_Paulo", "00:00", "01:00"],
])("%s does not exist in %s", (wall, zone, from, to) => {
  expect(read(wall, zone)).toEqual({ kind: "skipped", from, to });
});

test("a time that occurs twice is either, as chosen, and reads back as chosen", () => {
  const offsets = ["UTC+02:00", "UTC+01:00"];
  for (const [second, instant] of [
    [false, "2030-10-27T00:30:00.000Z"],
    [true, "2030-10-27T01:30:00.000Z"],
  ] as const) {
    expect(read("2030-10-27 02:30", "Europe/Berlin", second)).toEqual({ kind: "twice", instant, offsets });
    expect(wallTimeOf(instant, "Europe/Berlin")).toEqual({ date: "2030-10-27", time: "02:30", second });
  }
});

test.each(["2030-02-30 10:00", "2030-02-01", ""])("%j is unreadable", (wall) => {
  expect(read(wall, "UTC")).toEqual({ kind: "unreadable" });
});

test("any minute comes back from its wall time, in any zone", () => {
  const minutes = fc.integer({ min: Date.UTC(2020, 0) / 60_000, max: Date.UTC(2040, 0) / 60_000 });
  fc.assert(
    fc.property(minutes, fc.constantFrom(...Intl.supportedValuesOf("timeZone")), (minute, zone) => {
      const instant = new Date(minute * 60_000).toISOString();
      expect(readWallTime(wallTimeOf(instant, zone), zone)).toMatchObject({ instant });
    }),
    { seed: 5, numRuns: 100 },
  );
});

test("a schedule is told in its own zone, without what has passed", () => {
  const schedule = {
    startsAt: "2030-03-01T00:00:00Z",
    endsAt: "2030-03-31T14:59:00Z",
    timeZone: "Asia/Tokyo",
  };
  expect(describeSchedule(schedule, Date.UTC(2030, 2, 14))).toBe("until 31 Mar, 23:59 Tokyo time");
  expect(describeSchedule(schedule, Date.UTC(2029, 5))).toBe(
    "from 1 Mar 2030, 09:00 until 31 Mar 2030, 23:59 Tokyo time",
  );
  expect(describeSchedule({ ...schedule, endsAt: null }, Date.UTC(2030, 2, 14))).toBe("no end date");
  expect(["UTC", "America/Argentina/Buenos_Aires", "Etc/GMT+5"].map(nameOfZone)).toEqual([
    "UTC",
    "Buenos Aires time",
    "Etc/GMT+5",
  ]);
});

test("days are the zone's calendar days, also when one has 23 hours", () => {
  const since = "2030-03-10T04:59:00Z";
  expect(dayNumber(since, Date.parse("2030-03-10T05:00:00Z"), "America/New_York")).toBe(2);
  expect(dayNumber(since, Date.parse("2030-03-11T04:00:00Z"), "America/New_York")).toBe(3);
  expect(dayNumber(since, Date.parse("2030-03-10T05:00:00Z"), "UTC")).toBe(1);
  expect(midnights(Date.parse(since), Date.UTC(2030, 2, 11), 1, "America/New_York")).toEqual(
    ["2030-03-09T05:00Z", "2030-03-10T05:00Z", "2030-03-11T04:00Z"].map(Date.parse),
  );
});
