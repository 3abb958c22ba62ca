import { computed, signal } from "@preact/signals-react";

export const seconds = signal(0);
export const angle = computed(() => seconds.value * 6);
export const advance = (clock) => clock.value++;
