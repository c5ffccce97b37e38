export type Environment = Record<string, string>;

const TOKEN_NAMES = ['GITHUB_TOKEN', 'GH_TOKEN', 'GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN', 'INPUT_TOKEN'];
const RUNNER_SECRET = /^(?:INPUT_|ACTIONS_(?:RUNTIME_TOKEN|ID_TOKEN_))/i;
const SHORTEST_TOKEN = 8;

export function inheritedEnvironment(): Environment {
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

export function tokenInEnvironment(): string | undefined {
  return TOKEN_NAMES.map((name) => process.env[name]).find(Boolean);
}

/** This process's environment for a program of the repository's, such as a hook. No variable holds a token. */
export function environmentWithoutTokens(token?: string): Environment {
  const tokens = [token, ...TOKEN_NAMES.map((name) => process.env[name])].flatMap((value) =>
    value && value.length >= SHORTEST_TOKEN ? value : [],
  );
  const isSecret = (name: string, value: string): boolean =>
    TOKEN_NAMES.includes(name.toUpperCase()) || RUNNER_SECRET.test(name) || tokens.some((one) => value.includes(one));
  return Object.fromEntries(Object.entries(inheritedEnvironment()).filter(([name, value]) => !isSecret(name, value)));
}
