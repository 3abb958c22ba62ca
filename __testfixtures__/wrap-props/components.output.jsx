// skips: not-a-component not-a-component called-directly called-directly not-a-component
import { Component, forwardRef, memo } from "react";
import { Child } from "probe";
import useInlineMemo from "use-inline-memo";

class Legacy extends Component {
  render() {
    return <Child name="class" style={{ order: this.props.id }} />;
  }
}

const renderIcon = (id) => <Child name="helper" style={{ order: id }} />;
const Called = ({ id }) => <Child name="called" style={{ order: id }} />;
const Mapped = (id) => <Child key={id} name="mapped" style={{ order: id }} />;
const Wrapped = memo(forwardRef(({ id }, ref) => {
  const inlineMemo = useInlineMemo();
  return <Child name="wrapped" value={ref} style={inlineMemo.childStyle({ order: id }, [id])} />;
}));
const withFrame = (Inner) => (props) => {
  const inlineMemo = useInlineMemo();
  return <Inner {...props} style={inlineMemo.innerStyle({ margin: props.id }, [props.id])} />;
};
const Framed = withFrame(Child);

export default function Page({ id, icon = <Child name="default" style={{ order: 0 }} /> }) {
  return (
    <>
      <Legacy id={id} />
      {icon}
      {renderIcon(id)}
      {id > 1 && Called({ id })}
      {Array.from({ length: id }, (_, index) => index).map(Mapped)}
      <Wrapped id={id} />
      <Framed id={id} />
    </>
  );
}

export const steps = [{ id: 1 }, { id: 2 }];
