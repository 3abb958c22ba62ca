import { useForm } from "react-hook-form";
import { Child, expensive, log } from "probe";

// A render that read `isDirty` would subscribe the form to it.
export default function Note() {
  const { register, formState, getValues } = useForm({ defaultValues: { text: "" } });
  expensive("render");
  return (
    <>
      <input {...register("text")} />
      {/* converts */}
      <Child value={formState.submitCount} onClick={() => log(getValues("text"), typeof formState.isDirty)}>leave</Child>
    </>
  );
}

export const actions = ["type Hi", "click leave"];
