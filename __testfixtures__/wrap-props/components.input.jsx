import { Component, forwardRef, memo } from "react";
import { Child } from "probe";

class Legacy extends Component {
  render() {
    // skip: not-a-component
    return <Child name="class" style={{ order: this.props.id }} />;
  }
}

// skip: not-a-component
const renderIcon = (id) => <Child name="helper" style={{ order: id }} />;
// skip: called-directly
const Called = ({ id }) => <Child name="called" style={{ order: id }} />;
// skip: called-directly
const Mapped = (id) => <Child key={id} name="mapped" style={{ order: id }} />;
const Wrapped = memo(forwardRef(({ id }, ref) => <Child name="wrapped" value={ref} style={{ order: id }} />));
const withFrame = (Inner) => (props) => <Inner {...props} style={{ margin: props.id }} />;
const Framed = withFrame(Child);

// skip: not-a-component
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
