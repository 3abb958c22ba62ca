// flags: {"explicitKeys": true}
// SPDX-License-Identifier: MIT
/** Shows the id. */
export default ({ id }) => <p style={memo.style({ order: id }, [id])}>{id}</p>

export const steps = [{ id: 1 }, { id: 2 }]
