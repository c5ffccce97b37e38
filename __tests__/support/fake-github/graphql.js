// The two questions that Tidings puts to GraphQL. With `noGraphQL` there is no such address.
import { Refusal } from './answers.js';

function answer(github, { body: { query } }) {
  if (github.options.noGraphQL) throw new Refusal(404, 'Not Found');
  const repository = {};
  for (const [, alias, tag] of query.matchAll(/(\w+): release\(tagName: ("[^"]*")\)/g)) {
    const release = github.releases.find(({ tag_name }) => tag_name === JSON.parse(tag));
    repository[alias] = release ? { isDraft: release.draft } : null;
  }
  for (const [, number] of query.matchAll(/pullRequest\(number: (\d+)\)/g))
    repository.pullRequest = { isInMergeQueue: github.pulls[number - 1].isQueued === true };
  return { body: { data: { repository } } };
}

export const graphqlRoutes = [[/^POST (?:\/api)?\/graphql$/, answer]];
