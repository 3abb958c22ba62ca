import type { Grant } from "./grant";
import { DATE_FNS_LOCALE_SWITCHED, DAYJS_LOCALE_SWITCHED } from "./lapses";

const COMPARES_WITH_NOW = new Set(["isSame", "isBefore", "isAfter", "diff"]);

/** With a format as its second argument, dayjs takes the parts that the text lacks from today. */
const isGivenDate = (name: string, count: number): boolean =>
  name === "default" ? count === 1 : count > 0 || !COMPARES_WITH_NOW.has(name);

export const DATES: Grant[] = [
  {
    packages: ["date-fns"],
    fact: "isPure",
    exports: `add addBusinessDays addDays addHours addISOWeekYears addMilliseconds addMinutes addMonths
      addQuarters addSeconds addWeeks addYears areIntervalsOverlapping clamp closestIndexTo
      compareAsc compareDesc constructFrom daysToWeeks differenceInBusinessDays
      differenceInCalendarDays differenceInCalendarISOWeekYears differenceInCalendarISOWeeks
      differenceInCalendarMonths differenceInCalendarQuarters differenceInCalendarWeeks
      differenceInCalendarYears differenceInDays differenceInHours differenceInISOWeekYears
      differenceInMilliseconds differenceInMinutes differenceInMonths differenceInQuarters
      differenceInSeconds differenceInWeeks differenceInYears eachDayOfInterval eachHourOfInterval
      eachMinuteOfInterval eachMonthOfInterval eachQuarterOfInterval eachWeekOfInterval
      eachWeekendOfInterval eachWeekendOfMonth eachWeekendOfYear eachYearOfInterval endOfDay
      endOfDecade endOfHour endOfISOWeek endOfISOWeekYear endOfMinute endOfMonth endOfQuarter
      endOfSecond endOfWeek endOfYear formatDate format formatDistance formatDistanceStrict
      formatDuration formatISO formatISO9075 formatISODuration formatRFC3339 formatRFC7231
      formatRelative fromUnixTime getDate getDay getDayOfYear getDaysInMonth getDaysInYear getDecade
      getHours getISODay getISOWeek getISOWeekYear getISOWeeksInYear getMilliseconds getMinutes
      getMonth getOverlappingDaysInIntervals getQuarter getSeconds getTime getUnixTime getWeek
      getWeekOfMonth getWeekYear getWeeksInMonth getYear hoursToMilliseconds hoursToMinutes
      hoursToSeconds interval intervalToDuration intlFormat intlFormatDistance isAfter isBefore
      isDate isEqual isExists isFirstDayOfMonth isFriday isLastDayOfMonth isLeapYear isMonday
      isSameDay isSameHour isSameISOWeek isSameISOWeekYear isSameMinute isSameMonth isSameQuarter
      isSameSecond isSameWeek isSameYear isSaturday isSunday isThursday isTuesday isValid
      isWednesday isWeekend isWithinInterval lastDayOfDecade lastDayOfISOWeek lastDayOfISOWeekYear
      lastDayOfMonth lastDayOfQuarter lastDayOfWeek lastDayOfYear lightFormat max milliseconds
      millisecondsToHours millisecondsToMinutes millisecondsToSeconds min minutesToHours
      minutesToMilliseconds minutesToSeconds monthsToQuarters monthsToYears nextDay nextFriday
      nextMonday nextSaturday nextSunday nextThursday nextTuesday nextWednesday parse parseISO
      parseJSON previousDay previousFriday previousMonday previousSaturday previousSunday
      previousThursday previousTuesday previousWednesday quartersToMonths quartersToYears
      roundToNearestHours roundToNearestMinutes secondsToHours secondsToMilliseconds
      secondsToMinutes set setDate setDay setDayOfYear setHours setISODay setISOWeek setISOWeekYear
      setMilliseconds setMinutes setMonth setQuarter setSeconds setWeek setWeekYear setYear
      startOfDay startOfDecade startOfHour startOfISOWeek startOfISOWeekYear startOfMinute
      startOfMonth startOfQuarter startOfSecond startOfWeek startOfWeekYear startOfYear sub
      subBusinessDays subDays subHours subISOWeekYears subMilliseconds subMinutes subMonths
      subQuarters subSeconds subWeeks subYears toDate transpose weeksToDays yearsToDays
      yearsToMonths yearsToQuarters`,
    because:
      "They copy the dates that they are given. Those that read the clock, as `isToday` does, are left out.",
    givesNew: true,
    lapses: DATE_FNS_LOCALE_SWITCHED,
    isWider: true,
  },
  {
    packages: ["dayjs"],
    fact: "isPure",
    exports: "default",
    methods: `format add subtract startOf endOf set get clone locale diff isSame isBefore isAfter isValid
      year month date day hour minute second millisecond daysInMonth unix valueOf toDate toJSON
      toISOString toString`,
    because: "Its objects never change. Without a date it takes the present, and so do its comparisons.",
    givesNew: true,
    holdsFor: isGivenDate,
    lapses: DAYJS_LOCALE_SWITCHED,
    isWider: true,
  },
];
