import { Component, useState } from "react";
import { CarelessTab, PlainTab } from "./lib/Tab";

class Status extends Component {
  shouldComponentUpdate({ style }) {
    return style !== this.props.style;
  }

  render() {
    return <p style={this.props.style}>{this.props.text}</p>;
  }
}

export default function Tabs() {
  const [active, setActive] = useState("none");
  return (
    <>
      {/* stays: child-may-freeze */}
      <CarelessTab title="Files" isActive={active === "files"} onOpen={() => setActive("files")} />
      {/* converts */}
      <PlainTab title="Tags" isActive={active === "tags"} onOpen={() => setActive("tags")} />
      {/* stays: child-may-freeze */}
      <Status text={active} style={{ margin: 0 }} />
    </>
  );
}

export const actions = ["click Files", "click Tags"];
