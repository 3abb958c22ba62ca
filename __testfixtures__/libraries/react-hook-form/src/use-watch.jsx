import { memo } from "react";
import { FormProvider, useForm, useFormContext, useWatch } from "react-hook-form";

const Label = memo(({ parcel, style }) => <p style={style}>To {parcel.to.city}</p>);
const Problem = memo(({ errors, style }) => <p style={style}>{errors.to?.city?.message}</p>);

function Preview() {
  const parcel = useWatch();
  const { formState: { errors } } = useFormContext();
  return (
    <>
      {/* stays: child-may-freeze */}
      <Label parcel={parcel} style={{ margin: 1 }} />
      {/* stays: child-may-freeze */}
      <Problem errors={errors} style={{ margin: 2 }} />
    </>
  );
}

export default function Parcel() {
  const form = useForm({ mode: "onChange", defaultValues: { to: { city: "" } } });
  const rule = { minLength: { value: 3, message: "Too short" } };
  return <FormProvider {...form}><input {...form.register("to.city", rule)} /><Preview /></FormProvider>;
}

export const actions = ["type R", "type Riga", "type Ri"];
