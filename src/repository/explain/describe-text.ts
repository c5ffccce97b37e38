import type { PackageFacts } from './facts.js';

function rowsOf({
  role,
  version,
  changelog,
  layout,
  fragments,
  versionFiles,
  versionLines,
  tag,
  why,
}: PackageFacts): string[] {
  const row = (label: string, value: string | null, reason: string): string =>
    `  ${`${label}:`.padEnd(15)}${value || 'none'} (${reason})`;
  return [
    row('Role', role.replaceAll('-', ' '), why.role),
    row('Notes', changelog, why.changelog),
    row('Fragments', layout && `${fragments}/, in the ${layout} layout`, why.layout),
    row('Version', version, why.version),
    row('Version files', versionFiles.join(', '), why.versionFiles),
    ...versionLines.map(({ file, line, isEdited, why: reason }) =>
      row('Version line', `${file}:${line}, which ${isEdited ? 'is edited' : 'gets a warning'}`, reason),
    ),
    row('Tags', tag, why.tag),
  ];
}

/** The facts as a person reads them. */
export function factsAsText(packages: PackageFacts[]): string {
  return packages
    .map((facts) => {
      const title = facts.name ? `${facts.name} in ${facts.path}` : `The package in ${facts.path}`;
      return [`${title} (${facts.why.package})`, ...rowsOf(facts)].join('\n');
    })
    .join('\n\n');
}
