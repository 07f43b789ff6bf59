import { expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { FIRST_REQUEST, readableReply, requestPath, withQuery } from '../../../src/widgets/dataset/api-request.js';

const request = withQuery(FIRST_REQUEST, Query.from('q=oak&q.dates=planted>2000&refine.kind=a&sort=height&start=40'));

it('starts from the filters of the page', () => {
  expect(decodeURIComponent(requestPath(request, 'trees'))).toBe(
    'api/records/1.0/search/?dataset=trees&q=oak&sort=height&rows=10&q=planted>2000&refine.kind=a',
  );
});

it('sends each endpoint only its own parameters', () => {
  expect(requestPath({ ...request, endpoint: 'analyze', others: [[' ', 'x']] }, 'trees')).toBe(
    'api/records/1.0/analyze/?dataset=trees&q=oak&y.value.func=COUNT',
  );
  expect(requestPath({ ...request, endpoint: 'describe' }, 'a@b')).toBe('api/datasets/1.0/a%40b/');
});

it('indents JSON, and leaves other replies alone', () => {
  expect(readableReply('{"at":[1.5,-2],"text":"[\\n1]"}')).toBe('{\n  "at": [1.5, -2],\n  "text": "[\\n1]"\n}');
  expect(readableReply('a;b')).toBe('a;b');
});
