import { chooseClockStyle, minuteIn, parseClock, parseMoment } from '@tarmac/formats';

const minutes = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));

it.each(
  Object.entries({
    '17:29': [
      '17:29:00',
      '1729',
      '17.29',
      '17h29',
      '1729 hrs',
      '5:29pm',
      '5:29 p.m.',
      '5:29\u202fPM',
      '529P',
      '5.29 PM',
      '17:29 LT',
    ],
    '06:00': ['6 AM', '6am', '6a', '6h', '600'],
    '00:05': ['12:05 AM', '0:05', '005'],
    '12:00': ['12 PM', 'noon', '12 noon'],
  }).flatMap(([clock, texts]) => texts.map((text) => [text, clock] as const)),
)('reads %s as %s', (text, clock) => {
  expect(parseClock(text)).toEqual({ minute: minutes(clock) });
});

it.each([
  ['00:02+1', { minute: 2, days: 1 }],
  ['12:22 AM +1', { minute: 22, days: 1 }],
  ['0615 (+2 days)', { minute: 375, days: 2 }],
  ['23:50-1', { minute: 1430, days: -1 }],
  ['2129Z', { minute: 1289, offset: 0 }],
  ['17:29-04:00', { minute: 1049, offset: -240 }],
  ['5:29 PM EDT', { minute: 1049, offset: -240 }],
])('reads what follows the time in %s', (text, clock) => {
  expect(parseClock(text)).toEqual(clock);
});

it.each(['5', '18', '17:60', '13:00 AM', '17:5', '17.5', 'soon', ''])('does not read %j', (text) => {
  expect(parseClock(text)).toBeUndefined();
});

it.each(['2024-09-07 5:29p', 'Sep 7, 2024 at 5:29 PM', '20240907T172900', '07.09.2024 17.29'])(
  'reads the moment %s',
  (text) => {
    expect(parseMoment(text, 'dmy')).toEqual({ day: 19_973, minute: 1049, timed: true });
  },
);

describe('clocks below 25', () => {
  const read = (texts: string) => {
    const clocks = texts.split(' ').map((text) => ({ title: 'Dep', text, value: Number(text) }));
    const style = chooseClockStyle('f.csv', clocks);
    return clocks.map(({ value }) => minuteIn(style, value));
  };

  it.each([
    ['17.29 9.00 8.00', '17:29 09:00 08:00'],
    ['9.00 14.00', '09:00 14:00'],
    ['17.29 9 8.5', '17:29 09:00 08:50'],
    ['0.75 0.375', '18:00 09:00'],
    ['0.25 0.5', '06:00 12:00'],
    ['17.75 8.5 9', '17:45 08:30 09:00'],
    ['17.4833 9', '17:29 09:00'],
    ['5', '00:05'],
  ])('%s are %s', (texts, clocks) => {
    expect(read(texts)).toEqual(clocks.split(' ').map(minutes));
  });

  it.each([
    ['18 9 14', 'whether 18 in Dep is the hour 18:00 or the minute 00:18'],
    ['17.5 9', 'whether 17.5 in Dep is 17:50 or 17:30'],
  ])('%s are refused', (texts, doubt) => {
    expect(() => read(texts)).toThrow(doubt);
  });
});
