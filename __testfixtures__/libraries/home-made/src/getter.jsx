import { useState } from "react";
import { Child, log } from "probe";

class Upload {
  constructor(address) {
    this.address = address;
  }

  get link() {
    if (!this.address) throw new Error("The upload has not finished.");
    return this.address;
  }
}

function CopyLink({ upload }) {
  // converts
  return <Child label={upload.address} onClick={() => log(upload.link)}>copy</Child>;
}

export default function Attachment() {
  const [upload, setUpload] = useState(() => new Upload());
  return (
    <>
      <button onClick={() => setUpload(new Upload("/files/1"))}>finish</button>
      <CopyLink upload={upload} />
    </>
  );
}

export const actions = ["click finish", "click copy"];
