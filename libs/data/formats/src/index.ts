export { type Clock, parseClock } from './clock';
export { chooseDateOrder, type WrittenDate } from './date-order';
export { chooseClockStyle, type ClockStyle, describeStyle, minuteIn, type SmallClock } from './flights/clock-style';
export { lackOf } from './flights/columns';
export { CLOCK_FIELDS, type ClockColumn, type FlightSelection, selectFlights } from './flights/select';
export type { Mapping } from './header';
export { DATE_ORDERS, type DateOrder, isoDate, parseMoment } from './moments';
export {
  checkMapping,
  type FlightSheet,
  type KnownSheet,
  recognise,
  recogniserFor,
  type ReferenceSheet,
  type WeatherSheet,
} from './recognise';
export { spellingMacros } from './spellings';
export { limitedText, TEXT_LIMITS } from './text-limits';
export { CORRECTION, METAR_START, SUMMARY, WEATHER_GROUP } from './weather/codes';
export { declaredZone } from './weather/iem';
export { MEASURE_NAMES, MEASURES } from './weather/measures';
export { type DecodedMetar, decodeMetar } from './weather/metar';
export { selectWeather, type WeatherSelection } from './weather/select';
export { type InputFile, type Leaf, leavesOf, listFiles } from './tabular/discover';
export type { Item, Workspace } from './tabular/item';
export { openSheet } from './tabular/open-sheet';
export type { Content, Recogniser, Selection, Sheet } from './tabular/sheet';
