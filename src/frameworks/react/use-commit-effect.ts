import { useEffect, useLayoutEffect } from 'react';

const IS_SERVER = typeof window === 'undefined';

/** A layout effect, without the warning that React 18 gives for one on a server. */
export const useCommitEffect = IS_SERVER ? useEffect : useLayoutEffect;
