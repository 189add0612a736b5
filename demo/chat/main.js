import { cellInfo } from 'ss-collection-view';
import { get } from '../shared/api.js';
import { pageInset } from '../shared/layout.js';
import { ChatMessage } from './chat-message.js';
import { loadHistory } from './history.js';
import { HistoryStatus } from './history-status.js';

const view = document.querySelector('ss-collection-view');
const form = document.querySelector('.composer');
const announcer = document.querySelector('[role=status]');

view.layout = () => ({
  inset: { ...pageInset(760), bottom: 16 },
  lineSpacing: 10,
  estimatedSize: 90,
});
view.buildViewModel((b) => b.section('messages', () => b.header('loading', HistoryStatus)));
loadHistory(view);

/** With `stick-to-end`, the view follows the new message if the reader is at the end. */
function addMessage(message) {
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
  // Whoever sends a message wants to see it, even from far back in the history.
  const last = view.viewModel.sections[0].count - 1;
  view.scrollToItem({ section: 'messages', item: last }, { align: 'end' });

  const answer = await ask(question);
  addMessage({ from: 'bot', ...answer });
  announcer.textContent = answer.text;
});
