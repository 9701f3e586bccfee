import { slug } from 'github-slugger';
import type { Example } from '../examples.ts';
import { CHAIN_TYPES, type Entry, type Export } from './entries.ts';

const NOTICE = '<!-- Generated from the doc comments in the source. Update with: npx pnpm reference -->';

const INTRODUCTIONS: Record<string, string> = {
  'api-react.md': `# React API

Everything that \`@polyvalid/react-hook-form\` exports. A hook's options and results are listed where Polyvalid adds or
changes them. The rest are [react-hook-form's](https://react-hook-form.com/docs).`,
  'api-chain.md': `# Chain API

Every method that can follow \`ruleFor\` or \`ruleForEach\`. Your editor offers those that fit the field's type. \`V\` is that
type, and \`T\` is the type of the object that the validator checks. [Checks](checks.md) shows each error message.`,
  'api-core.md': `# Core API

Everything that \`@polyvalid/core\` and its other entry points export. The methods that follow \`ruleFor\` are in the
[Chain API](api-chain.md).`,
};

/** The file in docs/ that lists an export. */
export function pageOf({ name, specifier }: Export): string {
  if (CHAIN_TYPES.includes(name)) return 'api-chain.md';
  return specifier.startsWith('@polyvalid/core') ? 'api-core.md' : 'api-react.md';
}

const shares = (a: Entry, b: Entry): boolean => a.ids[0] === b.ids[0];

/** Where a type's member is described: under the hook that is most like the type, or else the smallest type with it. */
function homeOf(member: Entry, type: Export, all: Export[]): Export {
  const likeness = ({ isType, members }: Export): number =>
    isType ? 0 : members.filter((one) => type.members.some((own) => shares(one, own))).length;
  const holders = all.filter(({ members }) => members.some((one) => shares(one, member)));
  return holders.sort((a, b) => likeness(b) - likeness(a) || a.members.length - b.members.length)[0]!;
}

/** The example that stands under the entry's name or its owner's, or else the shortest. */
function linkToExample(entry: Entry, owner: Export, usage: Map<string, Example[]>): string {
  const examples = entry.ids
    .flatMap((id) => usage.get(id) ?? [])
    .filter(({ page }) => page.startsWith('docs/') && page !== 'docs/troubleshooting.md')
    .sort((a, b) => a.source.length - b.source.length);
  const under = ({ name }: Entry): Example | undefined =>
    examples.find(({ heading }) => heading === name) ??
    examples.find(({ heading }) => heading.split(/\W+/).includes(name));
  const best = under(entry) ?? under(owner) ?? examples[0];
  return best ? `[Example](${best.page.slice('docs/'.length)}#${slug(best.heading)})` : '';
}

function inlineCode(signature: string): string {
  const line = signature
    .replace(/\s+/g, ' ')
    .replace(/([(<]) /g, '$1')
    .replace(/,? ([)>])/g, '$1');
  return line.includes('`') ? `\`\` ${line} \`\`` : `\`${line}\``;
}

const codeBlock = (signature: string): string => `\`\`\`typescript\n${signature};\n\`\`\``;

function sectionOf(entry: Export, all: Export[], usage: Map<string, Example[]>): string[] {
  const described = (one: Entry, asCode: (signature: string) => string): string[] => {
    // A form with no description of its own stands before the one that describes both.
    const forms = one.forms.toSorted((a, b) => Number(!!a.description) - Number(!!b.description));
    const linked = forms.find(({ description }) => description) ?? forms.at(-1);
    return forms.flatMap((form) => [
      form.signature ? asCode(form.signature) : '',
      `${form.description} ${form === linked ? linkToExample(one, entry, usage) : ''}`.trim(),
    ]);
  };
  const homes = entry.members.map((member) => (entry.isType ? homeOf(member, entry, all) : entry));
  const own = entry.members.filter((_, index) => homes[index] === entry);
  const links = [...new Set(homes)]
    .filter((home) => home !== entry)
    .map((home) => `[\`${home.name}\`](${pageOf(home)}#${slug(home.heading)})`);
  return [
    `## ${entry.heading}`,
    ...described(entry, codeBlock),
    entry.specifier.startsWith('@polyvalid/core/') ? `Import it from \`${entry.specifier}\`.` : '',
    links.length ? `For its ${own.length ? 'other ' : ''}members, see ${links.join(' and ')}.` : '',
    ...own.flatMap((member) => [`### ${member.heading}`, ...described(member, inlineCode)]),
  ];
}

/** The reference's pages, by their file's name in docs/. */
export function referencePages(all: Export[], usage: Map<string, Example[]>): Map<string, string> {
  return new Map(
    Object.entries(INTRODUCTIONS).map(([page, introduction]) => {
      const onPage = all.filter((entry) => pageOf(entry) === page);
      // The chain's page opens with the methods of every chain.
      if (page === 'api-chain.md') onPage.sort((a, b) => b.members.length - a.members.length);
      const parts = [introduction, NOTICE, ...onPage.flatMap((entry) => sectionOf(entry, all, usage))];
      return [page, `${parts.filter(Boolean).join('\n\n')}\n`];
    }),
  );
}
