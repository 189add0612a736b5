import { cellInfo } from 'ss-collection-view';
import { get } from '../shared/api.js';
import { formatCount } from '../shared/format.js';
import { pageInset } from '../shared/layout.js';
import { ChatMessage } from './chat-message.js';

const PAGE_SIZE = 30;

const view = document.querySelector('ss-collection-view');
const form = document.querySelector('.composer');
const announcer = document.querySelector('[role=status]');
const news = document.querySelector('.news');
let unseen = 0;

view.layout = () => ({
  inset: { ...pageInset(760), top: 16, bottom: 16 },
  lineSpacing: 10,
  estimatedSize: 90,
});
view.buildViewModel((b) => b.section('messages', () => b.cells([], ChatMessage)));

// The server counts its pages back from the newest, and the view counts down from 0.
view.onPreviousRequest(async ({ previousPage, signal }) => {
  const query = { _page: 1 - previousPage, _limit: PAGE_SIZE };
  const { body, hasNext } = await get('messages', query, signal);
  return { items: body.toReversed(), hasPrevious: hasNext };
});

function showUnseen(count) {
  unseen = count;
  news.hidden = !count;
  news.textContent = formatCount(count, 'new message');
}

view.addEventListener('ss-at-end-change', ({ detail }) => detail.atEnd && showUnseen(0));
news.addEventListener('click', () => {
  view.scrollToEnd({ behavior: 'smooth' });
  form.elements.question.focus();
});

/** With `stick-to-end`, the view follows the new message if the reader is at the end. */
function addMessage(message) {
  if (!view.atEnd) showUnseen(unseen + 1);
  view.appendItem(cellInfo(ChatMessage, message));
}

async function ask(question) {
  try {
    return (await get('answer', { q: question })).body;
  } catch (error) {
    console.error(error);
    return { text: 'I could not reach the atlas. Please ask again.' };
  }
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const question = form.elements.question.value.trim();
  if (!question) return;
  form.reset();

  addMessage({ from: 'you', text: question });
  const answer = await ask(question);
  addMessage({ from: 'bot', ...answer });
  announcer.textContent = answer.text;
});
