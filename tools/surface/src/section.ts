/** A part of the page: a heading over a block of code. */
export interface Section {
  title: string;
  language: 'text' | 'ts';
  body: string;
}

export function formatPage(introduction: string, sections: readonly Section[]): string {
  const parts = sections.map(
    ({ title, language, body }) => `## ${title}\n\n\`\`\`${language}\n${body.trimEnd()}\n\`\`\``,
  );
  return `${[introduction, ...parts].join('\n\n')}\n`;
}
