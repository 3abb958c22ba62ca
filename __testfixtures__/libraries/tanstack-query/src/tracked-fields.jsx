import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { Child, expensive, log } from "probe";

const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } } });
client.setQueryData(["stock"], { count: 1 }, { updatedAt: 1 });

// A render that read `dataUpdatedAt` would run again when the same data comes in.
function Stock() {
  const stock = useQuery({ queryKey: ["stock"], queryFn: () => ({ count: 0 }) });
  expensive("render");
  return (
    <>
      {/* converts */}
      <Child style={{ width: stock.data.count }} />
      {/* stays: unstable-dependency */}
      <Child onClick={() => log(stock.dataUpdatedAt > 0)}>report</Child>
    </>
  );
}

export default function Shop() {
  return (
    <QueryClientProvider client={client}>
      <Stock />
      <button onClick={() => client.setQueryData(["stock"], { count: 1 })}>confirm</button>
      <button onClick={() => client.setQueryData(["stock"], { count: 2 })}>restock</button>
    </QueryClientProvider>
  );
}

export const actions = ["click confirm", "click restock", "click report"];
