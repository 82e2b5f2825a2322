import { describeWithData, testData } from '@tools/testing';
import { readdirSync } from 'node:fs';
import { parseDefinition, readTaskFile, toTaskFile } from '../index';

describeWithData("other people's task files", () => {
  it('all load, and lose nothing when they are written out', () => {
    const files = readdirSync(testData('tasks'), { recursive: true }).filter((name) =>
      name.endsWith('.task'),
    );
    expect(files.length).toBeGreaterThan(50);
    const meaning = ({ name, description, parameters }) => ({
      ...{ name, description },
      parameters: parameters.map((parameter) => ({ ...parameter, declaredType: undefined })),
    });
    for (const file of files) {
      const definition = readTaskFile(testData('tasks', file));
      expect(meaning(parseDefinition(toTaskFile(definition)))).toEqual(meaning(definition));
    }
  });
});
