import { describeWithProgram } from '@tools/testing';
import { strToU8, zipSync } from 'fflate';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useConsole } from './test/console-page';

const markup = '<img src=x onerror=alert(1)>';
const file = (name, content) => ({ name, mimeType: '', buffer: Buffer.from(content) });

// The tests share a server, and later ones look at the jobs that earlier ones ran.
describeWithProgram('chromium', 'the console', () => {
  const admin = useConsole();
  const submit = async (path) => (await admin.ask(`/ese/services/${path}`)).jobId;
  const dialog = () => admin.page.getByRole('dialog');

  test('is served under a strict policy, with or without a final slash', async () => {
    for (const path of ['/ese/admin', '/ese/admin/']) {
      const reply = await admin.page.goto(admin.server.url + path);
      expect(reply.headers()['content-security-policy']).toMatch(
        /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
      );
      await admin.lists('Contents', ['AsyncService', 'SyncService', 'IDL', 'ENVI', 'GPR']);
    }
    expect((await admin.ask('/ese/admin/..%2Fcli%2Fgpr.cjs')).error.code).toBe(404);
  });

  test('Tasks: the keyboard alone finds a task and runs it', async () => {
    await admin.role('treeitem', 'Catalog').waitFor();
    await admin.keys('Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight');
    await admin.role('treeitem', 'ese_addition').waitFor();
    await admin.keys('ArrowRight', 'Enter');
    await admin.sees('/ese/services/SyncService/ese_addition', admin.fact('URL'));
    await admin.keys('Tab', 'Tab', 'Tab', 'Tab', 'Tab', '1', 'Tab', '2', 'Enter');
    await admin.sees('"value": 3', admin.role('region', 'Reply'));
  });

  test('Tasks: the builder sends nothing illegal, and shows a URL that does the same', async () => {
    await admin.fill({ 'Filter by name': 'ECH' });
    expect(await admin.role('treeitem').count()).toBe(3);
    await admin.role('treeitem', 'echo').click();
    const isEnabled = () =>
      Promise.all(
        ['Submit', 'Show Request', 'Load Submission'].map((name) =>
          admin.role('button', name).isEnabled(),
        ),
      );
    expect(await isEnabled()).toEqual([false, false, false]);
    await admin.fill({ Text: '"null"', Big: '18446744073709551615', Share: '2' });
    await admin.sees(/^share must .*1.* got 2/, admin.role('alert'));
    expect(await isEnabled()).toEqual([false, false, false]);
    await admin.fill({ Share: '0.5' });
    await admin.keys('ArrowUp');
    await admin.role('combobox', 'Snow').selectOption('wet');
    await admin.press('Show Request');
    await admin.press('Submit');
    const inputs = '{"text":"null","big":18446744073709551615,"share":0.75,"snow":"wet"}';
    await admin.sees('esriJobSucceeded', admin.role('region', 'Reply'));
    const reply = await admin.role('region', 'Reply').textContent();
    expect(reply.replace(/\s/g, '')).toContain(`"value":${inputs}`);
    const url = await admin.role('region', 'Request').textContent();
    expect(await (await fetch(url)).text()).toContain(`"inputs":${inputs}`);

    await admin.role('tab', 'Parameters').click();
    await admin.sees('≥ 0, ≤ 1, steps of 0.25', admin.row('Parameters', 'share'));
  });

  test('Tasks: a load submission follows its jobs, and links to their logs', async () => {
    await admin.visit('tasks/SyncService/ese_addition');
    await admin.role('textbox').nth(0).fill('4');
    await admin.role('textbox').nth(1).fill('5');
    await admin.fill({ 'Number of jobs': '120' });
    await admin.press('Load Submission');
    await admin.sees('120 of 120 jobs completed');
    await admin.role('link', 'Log').last().click();
    await admin.sees('Started SyncService/ese_addition', admin.role('region', 'Job log'));
    await admin.role('tab', 'Results').click();
    expect(await admin.fact('result').textContent()).toBe('9');
    await admin.keys('Escape');
    await dialog().waitFor({ state: 'detached' });
    await admin.press('Next page');
    await admin.lists('Submitted jobs', [104]);
  });

  test('Tasks: a workflow is drawn from left to right', async () => {
    await admin.visit('tasks/GPR/add_twice');
    const graph = admin.role('group', 'Workflow of 4 nodes and 4 edges');
    await graph.waitFor();
    const nodes = await graph
      .locator('.node')
      .evaluateAll((all) => all.map((node) => [node.getBoundingClientRect().x, node.textContent]));
    expect(nodes.sort(([one], [other]) => +one - +other).map(([, text]) => text)).toEqual([
      'Inputsin',
      'ese_additionfirst',
      'ese_addition<b>Again</b>',
      'Outputsout',
    ]);
    expect(await graph.locator('.arrow').allTextContents()).toContain(
      'first (result) → second (a)',
    );
  });

  test('Tasks: the catalog is edited, once the admin token is given', async () => {
    await admin.press('New folder');
    await admin.fill({ 'Admin token': 'a guess' });
    await admin.press('Continue');
    await admin.sees('That is not the admin token.', dialog());
    await admin.giveAdminToken();
    await admin.fill({ Name: 'gpr' });
    await admin.press('Create');
    await admin.sees('The name gpr is taken.', dialog());
    await admin.fill({ Name: 'season' });
    await admin.press('Create');
    await admin.role('heading', 'season').waitFor();
    await admin.press('Rename');
    await admin.fill({ Name: 'winter' });
    await admin.keys('Enter');
    await admin.role('heading', 'winter').waitFor();
    await admin.press('New service');
    await admin.fill({ Name: 'north' });
    await admin.press('Create');
    await admin.press('Edit');
    await admin.fill({ Description: markup });
    await admin.press('Save');
    await admin.sees(markup, admin.fact('Description'));

    const code = `import { defineTask } from '@tasks/registry';
      export default defineTask({ name: 'mine', run: () => undefined });`;
    const upload = async (content) => {
      await admin.page.getByLabel('Zip file').setInputFiles(file('mine.zip', content));
      await admin.press('Upload');
    };
    await admin.press('Upload task');
    await upload('PK');
    await admin.sees('not a zip', dialog().getByRole('alert'));
    await upload(zipSync({ 'mine/mine.mjs': strToU8(code) }));
    await admin.sees('Asynchronous task, uploaded', admin.fact('Type'));
    await admin.press('Move');
    expect(await dialog().locator('option').allTextContents()).not.toContain('SyncService');
    await dialog().getByRole('combobox').selectOption('AsyncService');
    await admin.press('Move');
    await admin.sees('/ese/services/AsyncService/mine', admin.fact('URL'));

    for (const [path, parent] of [
      ['AsyncService/mine', 'AsyncService'],
      ['winter/north', 'winter'],
      ['winter', 'Catalog'],
    ]) {
      expect((await admin.ask(`/ese/services/${path}`)).error).toBeUndefined();
      await admin.visit(`tasks/${path}`);
      await admin.role('heading', path.split('/').pop()).waitFor();
      await admin.press('Delete');
      await admin.role('dialog', `Delete ${path}?`).waitFor();
      await admin.press('Delete');
      await admin.role('heading', parent).waitFor();
      expect((await admin.ask(`/ese/services/${path}`)).error.code).toBe(404);
    }
  });

  test('Jobs: the list pages, sorts, filters, and remembers its columns', async () => {
    await admin.visit('jobs');
    await admin.sees('1–100 of 123');
    await admin.lists('Jobs', [123, 122]);
    expect(
      await admin.row('Averages by task', 'ese_addition').getByRole('cell').nth(2).textContent(),
    ).toBe('121');
    await admin.press('Last page');
    await admin.lists('Jobs', [23, 22]);
    await admin.press('Task');
    await admin.lists('Jobs', [2, 3, 1]);
    await admin.role('combobox', 'Task').selectOption('echo');
    await admin.sees('1–2 of 2');
    await admin.role('combobox', 'Status').selectOption('Failed');
    await admin.sees('No job matches.');

    await admin.press('Columns');
    await admin.role('checkbox', 'Node').check();
    await admin.role('checkbox', 'Progress').uncheck();
    await admin.page.reload();
    await admin.role('columnheader', 'Node').waitFor();
    expect(await admin.role('columnheader', 'Progress').count()).toBe(0);
  });

  test('Jobs and Nodes: a job shows as it runs, and can be cancelled', async () => {
    await admin.visit('jobs');
    await admin.lists('Jobs', [123]);
    const [running, queued] = [
      await submit('IDL/linger/submitJob'),
      await submit('IDL/linger/submitJob'),
    ];
    await admin.sees(/Running40%.*Waits <img src=x/, admin.job(running));
    await admin.job(queued).getByRole('button', { name: 'Cancel' }).click();
    await admin.sees('Canceled', admin.job(queued));

    await admin.role('tab', 'Jobs').press('ArrowRight');
    await admin.sees('1', admin.fact('Jobs running'));
    expect(await admin.fact('Jobs completed').textContent()).toBe('123');
    await admin.press('Error log');
    await admin.sees('The log is empty.', admin.role('region', 'Error log'));
    await admin.press('Close');
    await admin.role('link', `Job ${running}`).click();
    await admin.press('Cancel job');
    await admin.sees('Canceled', dialog());
    expect((await admin.ask(`/ese/jobs/${running}/status`)).jobStatus).toBe('esriJobFailed');
  });

  test('Nodes: a cluster of a hundred can be searched, and says when it is stalled', async () => {
    // The reply is made up, since a hundred real nodes would take minutes to start.
    const nodes = Array.from({ length: 100 }, (_, n) => ({
      name: `node${100 - n}`,
      routes: ['default', markup],
      sharesWorkFolder: false,
      runningJobs: 0,
      completedJobs: 100 - n,
      workers: [1, 2, 3].map((id) => ({ id, pid: null, jobId: null })),
    }));
    const json = { nodes, outage: 'Redis does not answer.' };
    await admin.page.route('**/api/nodes', (route) => route.fulfill({ json }));
    await admin.visit('nodes');
    await admin.lists('Nodes', ['node1', 'node2']);
    await admin.sees('Redis does not answer.');
    expect(await admin.page.locator('dd').allTextContents()).toEqual(['100', '300', '0', '5,050']);
    await admin.fill({ 'Filter by name': '77' });
    await admin.lists('Nodes', ['node77']);
    await admin.role('link', 'node77').click();
    await admin.sees(`Workers of node77Routes: default, ${markup}. It fetches files`);
    await admin.page.unrouteAll({ behavior: 'wait' });
  });

  test('Jobs: errors and logs are text', async () => {
    const id = await submit('IDL/shout/submitJob');
    await admin.visit(`jobs?job=${id}&part=log`);
    await admin.sees(`Threw ${markup}`, dialog().getByRole('alert'));
    await admin.sees(`Printed ${markup}`, admin.role('region', 'Job log'));
    await admin.sees(`Threw ${markup}`, admin.page.locator('td'));
    await admin.role('link', 'IDL/shout').click();
    await admin.sees(`Says ${markup}`, admin.fact('Description'));
    expect(await admin.page.locator('img').count()).toBe(0);
    await admin.visit('jobs?job=999');
    await admin.sees('There is no job', dialog());
  });

  test('Logs: the error log refreshes when asked, or by itself', async () => {
    const log = admin.role('region', 'Error log');
    const refuseUpload = (service) => admin.ask(`/ese/admin/api/tasks/${service}`, 'POST');
    await admin.visit('logs');
    await admin.sees(`server.cfg:2: max_runtime = ${markup}`, log);
    await refuseUpload('IDL');
    await admin.press('Refresh');
    await admin.sees('An upload to IDL was refused', log);
    await admin.role('checkbox', 'Auto Refresh').check();
    await refuseUpload('ENVI');
    await admin.sees('An upload to ENVI was refused', log);
  });

  test("Usage: a range is in the browser's time, and prints as a light report", async () => {
    await admin.page.emulateMedia({ colorScheme: 'dark' });
    await admin.visit('usage');
    const facts = () =>
      Promise.all(
        ['Jobs run', 'Failed jobs', 'Distinct tasks'].map((name) => admin.fact(name).textContent()),
      );
    expect(await facts()).toEqual(['124', '1', '3']);
    const sum = async (column) =>
      (await admin.page.locator(`td:nth-child(${column})`).allTextContents()).reduce(
        (all, text) => all + +text,
        0,
      );
    expect([await sum(2), await sum(3)]).toEqual([124, 126]);
    const style = (selector, property) =>
      admin.page
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element)[name], property);
    const colour = async (...where: [string, string]) =>
      (await style(...where)).match(/\d+/g).map(Number);
    const [[red, notRed], [notGreen, green]] = [
      await colour('rect.queued', 'stroke'),
      await colour('rect.processed', 'stroke'),
    ];
    expect([red > notRed, green > notGreen]).toEqual([true, true]);

    expect((await colour('body', 'color'))[0]).toBeGreaterThan(200);
    await admin.page.emulateMedia({ media: 'print' });
    expect((await colour('body', 'color'))[0]).toBeLessThan(50);
    expect(await admin.page.locator('button:visible').count()).toBe(0);
    expect(await admin.page.locator('h1:visible').textContent()).toMatch('Usage of 127.0.0.1');
    await admin.page.emulateMedia({ media: null, colorScheme: null });

    // Kolkata is 5 h 30 min ahead of UTC, so read as UTC this would be long after the jobs.
    const hourAgo = new Date(Date.now() + 4.5 * 3_600_000).toISOString().slice(0, 16);
    await admin.fill({ To: hourAgo });
    await admin.sees('There were no jobs in this range.');
    expect(await facts()).toEqual(['0', '0', '0']);
    await admin.fill({ From: hourAgo });
    await admin.sees('The range must end after it begins.');
  });

  test('Data: files are uploaded, replaced only with consent, fetched and deleted', async () => {
    const name = `${markup} #1 100% å?.txt`;
    const choose = (...files) => admin.page.locator('[type=file]').setInputFiles(files);
    await admin.visit('data/..%2F%2e%2e/./elsewhere');
    await admin.role('heading', 'elsewhere').waitFor();
    expect(await admin.page.locator('.breadcrumbs a').allTextContents()).toEqual(['Data']);
    await admin.role('link', 'Data').click();
    await admin.press('New folder');
    await admin.fill({ Name: 'day #2' });
    await admin.keys('Enter');
    await admin.role('heading', 'day #2').waitFor();
    await choose(file('big.bin', Buffer.alloc(2 ** 21)));
    await admin.sees('That is 2.0 MB, and the server takes 1 MB at once', admin.role('alert'));
    await choose(file(name, 'old'), file('line10.txt', ''), file('line9.txt', ''));
    await admin.giveAdminToken();
    await admin.lists('Files', [name, 'line9.txt', 'line10.txt']);
    const stored = join(admin.dataFolder, 'day #2', name);
    await choose(file(name, 'newer'));
    await admin.role('dialog', 'Replace 1 file?').waitFor();
    expect(readFileSync(stored, 'utf8')).toBe('old');
    await admin.press('Replace');
    await admin.sees('5 B', admin.row('Files', name));
    await admin.press('Forget token');
    expect(String(await admin.downloaded(name))).toBe('newer');

    await admin.role('link', 'Data').click();
    await admin.lists('Files', ['day #2']);
    await admin.press('Delete');
    await admin.giveAdminToken();
    await admin.role('dialog', 'Delete day #2?').waitFor();
    await admin.press('Delete');
    await admin.sees('There are no files here yet.');
    expect(existsSync(stored)).toBe(false);
  });

  test("outlasts a restart, asks for the server's token, and shows a figure with it", async () => {
    await admin.visit('jobs');
    await admin.sees('of 126');
    await admin.server.stop();
    await admin.sees('The server does not answer.', admin.role('alert'));
    await admin.startServer(new URL(admin.server.url).port, 'sesame');
    writeFileSync(join(admin.dataFolder, 'line.rad'), 'SAMPLES:8\nFREQUENCY:1000\nTIMEWINDOW:8\n');
    writeFileSync(
      join(admin.dataFolder, 'line.rd3'),
      Int16Array.from({ length: 64 }, (_, i) => i),
    );
    const id = await submit(
      'GPR/render_profile/submitJob?input_location=line.rd3&output_location=line.png&width=640&height=320',
    );

    await admin.fill({ Token: 'säsame' });
    await admin.keys('Enter');
    await admin.sees("neither the server's token nor the admin token", admin.role('alert'));
    await admin.fill({ Token: 'sesame' });
    await admin.keys('Enter');
    await admin.job(id).waitFor();
    const urls = [];
    admin.page.on('request', (request) => urls.push(request.url()));
    await admin.visit(`jobs?job=${id}`);
    await admin.page.reload();
    const width = await admin
      .role('img', 'line.png')
      .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth));
    expect(width).toBe(640);
    const made = readFileSync(join(admin.workFolder, `docroot/ese/jobs/${id}/line.png`));
    expect((await admin.downloaded('line.png')).equals(made)).toBe(true);
    expect(urls.filter((url) => url.includes('sesame'))).toEqual([]);

    // The server's token does not make an administrator.
    await admin.visit('tasks');
    await admin.press('New folder');
    await admin.role('dialog', 'Admin token').waitFor();
  });
});
