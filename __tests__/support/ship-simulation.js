// A busy repository, played from a seed. People push, merge and revert, while the runs of their pushes come late,
// fail and are repeated. At the end everything pending is released, and `faults` says what went wrong.
import { rmSync } from 'node:fs';
import { changelogOf } from './samples.js';
import { hosting } from './shipping.js';

const STEPS = 14;
const MAINTENANCE = '1.x';

/** Park and Miller's generator. Neighbouring seeds start alike, so the first numbers are dropped. */
function generator(seed) {
  let state = seed * 7919 + 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  for (let count = 0; count < 5; count++) next();
  return next;
}

class Simulation {
  /** What happened, in words, for the report of a failure. */
  story = [];
  faults = [];
  waiting = [];
  finished = [];
  /** Each entry's text, with its branch and whether it was taken back. */
  entries = [];
  /** The files that people added on a release pull request. */
  additions = [];
  /** For each branch, its last push if that merged a release. */
  lastMerge = new Map();
  /** For each push's commit, where its branch stood before. */
  pushes = new Map();

  constructor(host, seed, branches) {
    Object.assign(this, { host, branches, random: generator(seed) });
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  tip(branch) {
    return this.host.remote.git('rev-parse', branch);
  }

  pullOf(branch) {
    return this.host.openPulls.find(({ base }) => base === branch);
  }

  fileAt(commit, path) {
    return this.host.remote.git('show', `${commit}:${path}`);
  }

  has(commit, path) {
    return this.host.remote.git('ls-tree', commit, path) !== '';
  }

  /** Every push starts a run. */
  push(branch, what, change) {
    const before = this.tip(branch);
    const commit = change();
    this.story.push(`${what} on ${branch}: ${commit.slice(0, 7)}`);
    this.waiting.push({ branch, commit, options: { before } });
    this.pushes.set(commit, before);
    this.lastMerge.delete(branch);
    return before;
  }

  addEntry(branch) {
    const text = `Entry ${this.entries.length + 1} is here.`;
    const kind = branch === MAINTENANCE ? 'fixed' : this.pick(['fixed', 'fixed', 'added', 'breaking']);
    const path = `changelog.d/${kind}/${this.entries.length + 1}.md`;
    this.entries.push({ text, path, branch });
    this.push(branch, path, () => this.host.land({ [path]: text, 'code.txt': text }, branch));
  }

  takeEntryBack(branch) {
    const entry = this.entries.findLast((candidate) => candidate.branch === branch);
    if (!entry || !this.has(branch, entry.path)) return;
    entry.isTakenBack = true;
    this.push(branch, `revert of ${entry.path}`, () => this.host.land({ [entry.path]: null }, branch));
  }

  addToPull(branch) {
    const pull = this.pullOf(branch);
    if (!pull) return;
    const path = `people/${this.additions.length + 1}.txt`;
    this.additions.push({ path, branch });
    this.story.push(`${path} on ${pull.branch}`);
    this.host.land({ [path]: 'By a person.' }, pull.branch);
  }

  /** If the commit that added the file is made again, the file comes back. */
  removeAdditions(branch) {
    if (this.has(branch, 'people')) this.push(branch, 'removal', () => this.host.land({ people: null }, branch));
  }

  merge(branch) {
    const pull = this.pullOf(branch);
    if (!pull) return;
    const flag = this.pick(['--no-ff', '--squash', '--rebase']);
    try {
      const before = this.push(branch, `merge ${flag} of "${pull.title}"`, () => this.host.merge(flag, branch));
      this.lastMerge.set(branch, { before, tag: pull.title.split(' ')[1] });
    } catch {
      // GitHub would not offer the button.
      this.story.push(`"${pull.title}" has conflicts`);
      this.host.repo.git('reset', '--quiet', '--hard');
      rmSync(this.host.repo.path('.git/sequencer'), { recursive: true, force: true });
      return;
    }
    if (this.random() < 0.4) this.host.remote.git('branch', '--delete', '--force', pull.branch);
  }

  /** Only before its tag: afterwards the entries would rightly be released twice. */
  revertRelease(branch) {
    const merge = this.lastMerge.get(branch);
    if (!merge || this.isRunning || this.host.remote.git('tag', '--list', merge.tag)) return;
    this.push(branch, `revert of ${merge.tag}`, () => this.host.revertTo(merge.before, branch));
  }

  /** As the guide to maintenance branches advises, though perhaps before that branch's run has tagged it. */
  copyBackport() {
    if (!this.branches.includes(MAINTENANCE)) return;
    const [section] = /^## .*?(?=^## )/ms.exec(this.fileAt(MAINTENANCE, 'CHANGELOG.md')) ?? [];
    if (!section) return;
    const changelog = this.fileAt('main', 'CHANGELOG.md');
    if (changelog.includes(section.split(' - ')[0].trim()) || this.waiting.some(({ branch }) => branch === 'main'))
      return;
    this.lastMerge.delete(MAINTENANCE);
    const files = { 'CHANGELOG.md': `${changelog.replace('## ', `${section}## `)}\n` };
    this.push('main', 'a copied section', () => this.host.land(files));
  }

  startByHand(options) {
    this.story.push(`a manual run with ${JSON.stringify(options)}`);
    this.waiting.push({ branch: 'main', commit: this.tip('main'), options, isManual: true });
  }

  somethingHappens() {
    const branch = this.pick(['main', ...this.branches]);
    const events = [
      [4, () => this.addEntry(branch)],
      [this.pullOf(branch) ? 7 : 0, () => this.merge(branch)],
      [this.pullOf(branch) ? 4 : 0, () => this.addToPull(branch)],
      [this.lastMerge.has(branch) ? 2 : 0, () => this.revertRelease(branch)],
      [1, () => this.takeEntryBack(branch)],
      [this.additions.length > 0 ? 2 : 0, () => this.removeAdditions(branch)],
      [this.branches.length > 1 ? 2 : 0, () => this.copyBackport()],
      [1, () => this.startByHand(this.pick([{ pre: 'rc' }, { pre: 'rc' }, { version: 'major' }]))],
    ];
    this.pick(events.flatMap(([weight, event]) => Array(weight).fill(event)))();
  }

  /** Spoils one of the next requests, or has someone act just before it. */
  disturb() {
    const { github } = this.host;
    const at = github.requests.length + 1 + Math.floor(this.random() * 5);
    const failure = { status: 400, message: 'Injected', worked: this.random() < 0.5 };
    const fault = this.random() < 0.5 ? failure : { before: () => this.somethingHappens() };
    github.fail({ test: () => github.requests.length === at }, fault);
  }

  /** The job builds a file from its own commit, and ships. A run that was made to fail is repeated later. */
  async run(job, isDisturbed = false) {
    const { host } = this;
    const workspace = host.checkoutAt(job.commit, job.branch);
    workspace.write({ 'build/commit.txt': job.commit });
    if (isDisturbed) this.disturb();
    this.isRunning = true;
    const outcome = await host.ship({ ...job.options, files: ['build/*'] }, workspace).catch((error) => error);
    this.isRunning = false;
    host.github.faults = [];
    const did =
      outcome.message ?? `[${outcome.releases.map(({ tag }) => tag)}] ${outcome.cut?.version ?? outcome.reason}`;
    this.story.push(`  run of ${job.commit.slice(0, 7)}${job.isManual ? ' by hand' : ''}: ${did}`);
    if (outcome.message?.includes('Injected')) this.waiting.push(job);
    else if (outcome.message) this.faults.push(`A run failed: ${outcome.stack}`);
    else this.finished.push(job);
    rmSync(workspace.cwd, { recursive: true, maxRetries: 3 });
  }

  async step() {
    const roll = this.random();
    const { waiting, finished } = this;
    if (roll < 0.08 && finished.length > 0) return this.run(this.pick(finished));
    if (roll > 0.5 || waiting.length === 0) return this.somethingHappens();
    const [job] = waiting.splice(Math.floor(this.random() * waiting.length), 1);
    return this.run(job, this.random() < 0.4);
  }

  /** Lets every run end, and merges until nothing is left. */
  async releaseEverything() {
    for (let round = 0; round < 6; round++) {
      while (this.waiting.length > 0) await this.run(this.waiting.pop());
      for (const branch of this.branches) this.merge(branch);
      if (this.waiting.length === 0 && this.fileAt('main', 'VERSION').includes('-'))
        this.startByHand({ version: 'final' });
      if (this.waiting.length === 0) return;
    }
    this.faults.push('The releases do not come to an end.');
  }

  checkEntries(releases) {
    for (const { text, isTakenBack } of this.entries) {
      const tags = releases.flatMap(({ prerelease, body, tag_name }) =>
        !prerelease && body.includes(text) ? tag_name : [],
      );
      if (tags.length > 1 || (tags.length === 0 && !isTakenBack)) this.faults.push(`"${text}" is in [${tags}].`);
    }
  }

  /** The files come from the push that brought the tagged commit, or from a commit with the same code. */
  checkFiles({ tag_name: tag, assets }) {
    const { remote } = this.host;
    const built = assets.map(({ content }) => String(content));
    if (built.length !== 1) return this.faults.push(`${tag} has ${built.length} files.`);
    const versions = [tag, built[0]].map((commit) => `v${this.fileAt(commit, 'VERSION')}`);
    if (versions.some((version) => version !== tag))
      return this.faults.push(`${tag} holds and was built from ${versions}.`);
    if (!remote.git('diff', '--name-only', tag, built[0], '--', 'code.txt', 'people')) return;
    const pushed = remote.git('rev-list', built[0], `^${this.pushes.get(built[0])}`);
    if (!pushed.includes(this.tip(`${tag}^{commit}`))) this.faults.push(`${tag} has the files of ${built[0]}.`);
  }

  checkAddition({ path, branch }) {
    const { remote } = this.host;
    const added = remote.git(
      'log',
      '--first-parent',
      '--diff-filter=A',
      '--format=%h',
      '--no-patch',
      branch,
      '--',
      path,
    );
    if (added.includes('\n')) this.faults.push(`${path} was made twice.`);
    if (!added && !remote.git('log', '--branches', '--format=%h', '--', path)) this.faults.push(`${path} is lost.`);
  }

  async check() {
    const { host } = this;
    const releases = host.github.releases.filter(({ tag_name }) => !['v1.2.0', 'v2.0.0'].includes(tag_name));
    for (const { draft, tag_name } of releases) if (draft) this.faults.push(`${tag_name} is still a draft.`);
    this.checkEntries(releases);
    for (const release of releases) this.checkFiles(release);
    for (const addition of this.additions) this.checkAddition(addition);
    const before = String(host.state);
    await this.run(this.pick(this.finished));
    if (String(host.state) !== before) this.faults.push('A further run changed something.');
  }
}

export async function simulate(seed) {
  const files = (...versions) => ({ 'CHANGELOG.md': changelogOf(...versions), VERSION: `${versions[0]}\n` });
  const host = await hosting({ ...files('1.2.0'), 'code.txt': '', '.gitignore': 'build\n' }, ['v1.2.0']);
  const branches = seed % 3 === 0 ? ['main', MAINTENANCE] : ['main'];
  host.remote.git('branch', MAINTENANCE, 'main');
  host.remote.git('tag', 'v2.0.0', host.land(files('2.0.0', '1.2.0')));
  host.github.addRelease('v2.0.0');
  const simulation = new Simulation(host, seed, branches);
  for (const branch of branches) {
    simulation.addEntry(branch);
    await simulation.run(simulation.waiting.pop());
  }
  for (let step = 0; step < STEPS; step++) await simulation.step();
  await simulation.releaseEverything();
  await simulation.check();
  for (const { cwd } of [host.repo, host.remote]) rmSync(cwd, { recursive: true, maxRetries: 3 });
  return simulation;
}
