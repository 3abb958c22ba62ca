'use strict'

const React = require('react')
const { Child, log } = require('probe')
const { useCallback, useMemo } = React

function Legacy({ id }) {
	const press = useCallback(() => {
		log(id)
	}, [id])
	const style = useMemo(() => ({ order: id }), [id])
	;[id].forEach((value) => value)
	return <Child onClick={press} style={style} />
}

module.exports = Legacy
module.exports.steps = [{ id: 1 }, { id: 2 }]
