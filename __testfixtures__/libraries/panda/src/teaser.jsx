import { useMemo } from "react";
import { css } from "../styled-system/css";
import { Box } from "../styled-system/jsx";

export default function Teaser({ indent, onOpen }) {
  // stays: build-time
  const frame = useMemo(() => ({ outlineWidth: "5px" }), []);
  return (
    <Box
      className={css(frame)}
      // stays: build-time
      textStyle={{ base: "fine", _hover: "lead" }}
      // stays
      _focus={{ color: "tomato" }}
      // converts
      style={{ marginLeft: indent }}
      // converts
      onClick={() => onOpen("teaser")}
    />
  );
}
