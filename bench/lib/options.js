import { parseArgs } from 'node:util';
import { suites } from '../suites/index.js';

const idsOf = (entries) => entries.map(({ id }) => id);
const casesOf = (suite) => [...suite.scenarios, ...suite.checks];

const USAGE = `Usage: npm run bench -- [options]

  --runs N          samples of each timed scenario (default 5)
  --only a,b        suites or scenarios; "scroll" means every "scroll-…"
  --subjects a,b    the libraries to run
  --json FILE       also write every sample to FILE
  --profile         show where one subject spends its time in one scenario
  --no-build        use dist/ as it is

${suites
  .map(
    (suite) =>
      `${suite.id}\n  scenarios: ${idsOf(casesOf(suite)).join(' ')}\n  subjects:  ${idsOf(suite.subjects).join(' ')}`,
  )
  .join('\n')}`;

const isNamedBy = (name, suite, { id }) => name === suite.id || `${id}-`.startsWith(`${name}-`);

function select(only, subjects) {
  for (const name of only ?? []) {
    const exists = suites.some((suite) =>
      casesOf(suite).some((entry) => isNamedBy(name, suite, entry)),
    );
    if (!exists) throw new Error(`There is no suite or scenario "${name}".`);
  }
  for (const name of subjects ?? []) {
    const exists = suites.some((suite) => idsOf(suite.subjects).includes(name));
    if (!exists) throw new Error(`There is no subject "${name}".`);
  }

  const selected = suites.map((suite) => {
    const isWanted = (entry) => only?.some((name) => isNamedBy(name, suite, entry)) ?? true;
    return {
      ...suite,
      subjects: suite.subjects.filter(({ id }) => subjects?.includes(id) ?? true),
      scenarios: suite.scenarios.filter(isWanted),
      checks: suite.checks.filter(isWanted),
    };
  });
  return selected.filter((suite) => pairsOf(suite, casesOf(suite)).length > 0);
}

export const subjectsFor = (suite, scenario) =>
  suite.subjects.filter(({ id }) => !scenario.without?.includes(id));

const pairsOf = (suite, scenarios) =>
  scenarios.flatMap((scenario) =>
    subjectsFor(suite, scenario).map((subject) => ({ suite, scenario, subject })),
  );

function parse() {
  const { values } = parseArgs({
    options: {
      runs: { type: 'string', default: '5' },
      only: { type: 'string' },
      subjects: { type: 'string' },
      json: { type: 'string' },
      profile: { type: 'boolean' },
      'no-build': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  if (!/^[1-9]\d*$/.test(values.runs)) {
    throw new Error(`--runs is "${values.runs}". Give a whole number of 1 or more.`);
  }

  const subjects = values.subjects?.split(',') ?? (values.profile ? ['ss'] : undefined);
  const selected = select(values.only?.split(','), subjects);
  if (selected.length === 0) throw new Error('None of those subjects runs those scenarios.');

  const timed = selected.flatMap((suite) => pairsOf(suite, suite.scenarios));
  if (values.profile && timed.length !== 1) {
    throw new Error('--profile takes one timed scenario and one subject: add --only scroll-fixed.');
  }
  return {
    suites: selected,
    runs: Number(values.runs),
    json: values.json,
    build: !values['no-build'],
    profile: values.profile ? timed[0] : undefined,
  };
}

export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
