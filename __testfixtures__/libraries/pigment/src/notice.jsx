import Box from "@pigment-css/react/Box";

export default function Notice({ indent, onClose }) {
  return (
    <Box
      // stays
      sx={{ color: "tomato", borderWidth: 3 }}
      // converts
      style={{ marginLeft: indent }}
      // converts
      onClick={() => onClose("notice")}
    >
      {/* stays */}
      <Icon sx={{ opacity: 0.25 }} />
    </Box>
  );
}

const Icon = (props) => <Box as="i" {...props} />;
