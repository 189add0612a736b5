import { formatNumber, printTable } from './format.js';
import { subjectsFor } from './options.js';

const isSound = (result) => result !== undefined && !result.failure;
const valuesOf = (result, key) => result.samples.map((sample) => sample[key]);
const mainValuesOf = (result) => result.samples.map(({ value, cpuMs }) => value ?? cpuMs);

export function medianTime(result) {
  if (!isSound(result)) return undefined;
  const times = mainValuesOf(result).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return (times[Math.floor(middle)] + times[Math.ceil(middle)]) / 2;
}

const worst = (result, key) => formatNumber(Math.max(...valuesOf(result, key)));

function columnsFor(suite, scenario, results) {
  const timeOf = (subject, id = scenario.id) => medianTime(results[id]?.[subject?.id]);
  const ratio = (heading, baseOf) => ({
    heading,
    text: (_, subject) => baseOf(subject) && `${(timeOf(subject) / baseOf(subject)).toFixed(2)}×`,
  });
  const peerTimes = suite.subjects
    .filter(({ role }) => !role)
    .map((peer) => timeOf(peer))
    .filter(Boolean);
  const floor = suite.subjects.find(({ role }) => role === 'floor');

  return [
    { heading: scenario.unit ?? 'CPU ms', text: (result) => medianTime(result).toFixed(1) },
    {
      heading: 'range',
      text(result) {
        const times = mainValuesOf(result).map(Math.round);
        return times.length > 1 && `${Math.min(...times)}–${Math.max(...times)}`;
      },
    },
    ratio('÷ floor', () => timeOf(floor)),
    ratio('÷ best peer', () => peerTimes.length > 0 && Math.min(...peerTimes)),
    ratio(
      `÷ ${scenario.growthFrom}`,
      (subject) => scenario.growthFrom && timeOf(subject, scenario.growthFrom),
    ),
    ...Object.entries({
      ...scenario.figures,
      ...(!suite.takeSample && { windowErrors: 'window errors' }),
    }).map(([key, heading]) => ({
      heading,
      text: (result) => worst(result, key),
    })),
  ];
}

function printScenario(suite, scenario, results) {
  const subjects = subjectsFor(suite, scenario);
  if (subjects.length === 0) return;

  const columns = columnsFor(suite, scenario, results)
    .map(({ heading, text }) => ({
      heading,
      cells: subjects.map((subject) => {
        const result = results[scenario.id][subject.id];
        return (isSound(result) && text(result, subject)) || '';
      }),
    }))
    .filter(({ cells }) => cells.some(Boolean));

  console.log(`\n${scenario.title} (${scenario.id})`);
  printTable([
    ['', ...columns.map(({ heading }) => heading)],
    ...subjects.map(({ id, label }, row) => [
      isSound(results[scenario.id][id]) ? label : `${label}: failed`,
      ...columns.map(({ cells }) => cells[row]),
    ]),
  ]);
}

function printChecks(suite, results) {
  const rows = suite.checks.flatMap((check) =>
    Object.entries(check.figures).map(([key, heading]) => [
      heading,
      ...suite.subjects.map(({ id }) => {
        const result = results[check.id]?.[id];
        if (!result) return '';
        return result.failure ? 'failed' : worst(result, key);
      }),
    ]),
  );
  console.log('\nUntimed checks');
  printTable([['', ...suite.subjects.map(({ label }) => label)], ...rows]);
}

export function failuresOf(results) {
  return Object.entries(results).flatMap(([scenario, bySubject]) =>
    Object.entries(bySubject)
      .filter(([, { failure }]) => failure)
      .map(([subject, { failure }]) => `${scenario}, ${subject}: ${failure}`),
  );
}

export function printSuite(suite, results) {
  for (const scenario of suite.scenarios) printScenario(suite, scenario, results);
  if (suite.checks.length > 0) printChecks(suite, results);
}
