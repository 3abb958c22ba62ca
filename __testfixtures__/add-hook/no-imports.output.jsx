// flags: {"explicitKeys": true}
// SPDX-License-Identifier: MIT
import useInlineMemo from "use-inline-memo"

/** Shows the id. */
export default ({ id }) => {
  const memo = useInlineMemo("style")
  return <p style={memo.style({ order: id }, [id])}>{id}</p>
}

export const steps = [{ id: 1 }, { id: 2 }]
