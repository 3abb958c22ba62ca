import { memo, type CSSProperties } from "react";

interface ButtonProps {
  label: string;
  style?: CSSProperties;
  disabled?: boolean;
  onClick: () => void;
}

export const Button = memo(function Button({ label, ...rest }: ButtonProps) {
  return (
    <button type="button" {...rest}>
      {label}
    </button>
  );
});
