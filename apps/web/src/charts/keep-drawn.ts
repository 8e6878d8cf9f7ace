/** Draws into a frame now, and again whenever its width changes. Gives a function that stops doing so. */
export function keepDrawn(frame: HTMLElement, draw: (width: number) => Element[]): () => void {
  let drawnWidth = 0;
  const redraw = (): void => {
    if (frame.clientWidth === drawnWidth || frame.clientWidth === 0) return;
    drawnWidth = frame.clientWidth;
    const parts = draw(drawnWidth);
    // The frame has the description. Read aloud, the parts would only be a list of ticks.
    for (const part of parts) part.setAttribute('aria-hidden', 'true');
    frame.replaceChildren(...parts);
  };
  redraw();
  const observer = new ResizeObserver(() => requestAnimationFrame(redraw));
  observer.observe(frame);
  return () => observer.disconnect();
}
