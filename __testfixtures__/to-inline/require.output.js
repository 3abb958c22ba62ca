'use strict'

const { Child, log } = require('probe')
const useInlineMemo = require('use-inline-memo').default

function Legacy({ id }) {
	const memo = useInlineMemo()
	;[id].forEach((value) => value)
	return <Child onClick={memo.press(() => {
		log(id)
	}, [id])} style={memo.style({ order: id }, [id])} />
}

module.exports = Legacy
module.exports.steps = [{ id: 1 }, { id: 2 }]
