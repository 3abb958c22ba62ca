import { createContext, useContext } from "react";
import { useForm } from "react-hook-form";

const Search = createContext(null);

function SearchForm({ children }) {
  const form = useForm({ defaultValues: { term: "" } });
  return <Search value={{ form }}>{children}</Search>;
}

function Term() {
  const { form } = useContext(Search);
  return <label>Results for {form.watch("term")} <input {...form.register("term")} /></label>;
}

export default () => <SearchForm><Term /></SearchForm>;
export const actions = ["type tea", "type teapot"];
