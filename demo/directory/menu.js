const dialog = document.querySelector('.menu');
const menu = dialog.firstElementChild;
const MARGIN = 8;

/** Shows a menu of `{action, label, destructive}` at a point, and calls `choose` with an action. */
export function showMenu(entries, { x, y }, choose) {
  menu.replaceChildren(
    ...entries.map(({ action, label, destructive }) => {
      const button = Object.assign(document.createElement('button'), { textContent: label });
      button.setAttribute('role', 'menuitem');
      button.classList.toggle('destructive', !!destructive);
      button.addEventListener('click', () => {
        dialog.close();
        choose(action);
      });
      return button;
    }),
  );
  dialog.showModal();
  dialog.style.left = `${Math.min(x, innerWidth - dialog.offsetWidth - MARGIN)}px`;
  dialog.style.top = `${Math.min(y, innerHeight - dialog.offsetHeight - MARGIN)}px`;
}

// The backdrop counts as the dialog itself.
dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());

menu.addEventListener('keydown', ({ key, target }) => {
  if (key === 'ArrowDown') (target.nextElementSibling ?? menu.firstElementChild).focus();
  if (key === 'ArrowUp') (target.previousElementSibling ?? menu.lastElementChild).focus();
});
