import { cpus } from "node:os";

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
await import("./formatting.js");
await import("./growth.js");
await import("./command.js");
