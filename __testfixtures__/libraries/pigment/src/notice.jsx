import Box from "@pigment-css/react/Box";

export default function Notice({ indent, onClose }) {
  return (
    <Box
      // stays: build-time
      sx={{ color: "tomato", borderWidth: 3 }}
      // converts
      style={{ marginLeft: indent }}
      // converts
      onClick={() => onClose("notice")}
    >
      {/* stays: build-time */}
      <Icon sx={{ opacity: 0.25 }} />
    </Box>
  );
}

const Icon = (props) => <Box as="i" {...props} />;
