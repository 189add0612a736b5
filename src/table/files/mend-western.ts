/**
 * Chromium 141 can leave € and the other characters of 0x80 to 0x9F as control codes, when one is
 * among the last eight bytes that it decodes as Windows-1252. Alone, it decodes them right.
 */
export function mendWestern(text: string): string {
  return text.replace(/[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/g, (code) =>
    new TextDecoder('windows-1252').decode(Uint8Array.of(code.charCodeAt(0))),
  );
}
