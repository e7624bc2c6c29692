import { InputError } from "../table/input-error.js";
import { isRemote, readSource, type Source } from "./source.js";

const maxFiles = 10_000;

/** The files of one document, each read once, and the rules for which a reference may reach. */
export class Sources {
  private readonly byUrl = new Map<string, Source>();

  constructor(
    readonly root: Source,
    private readonly allowsRemote: boolean,
  ) {
    this.byUrl.set(root.url.href, root);
  }

  get urls(): URL[] {
    return [...this.byUrl.values()].map(({ url }) => url);
  }

  async open(address: string, from: Source): Promise<Source> {
    if (address === "") return from;
    if (!URL.canParse(address, from.url.href)) throw new InputError(`${address} is not a path or a URL.`);
    const url = new URL(address, from.url);
    const source = this.byUrl.get(url.href) ?? (await this.read(url, from));
    this.byUrl.set(url.href, source);
    return source;
  }

  private read(url: URL, from: Source): Promise<Source> {
    if (isRemote(url) && !this.allowsRemote) {
      const remedy = "Allow it with --remote-refs (remoteRefs in code), or save a copy.";
      throw new InputError(`${url.origin}${url.pathname} is remote. ${remedy}`);
    }
    if (!isRemote(url) && !isOnSameDisk(url, from.url)) {
      throw new InputError(`${url.protocol}${url.pathname} cannot be read from here. Use a relative path.`);
    }
    if (this.byUrl.size >= maxFiles) throw new InputError(`the limit of ${maxFiles} files is reached.`);
    return readSource(url);
  }
}

/** A host in a file URL is a network share, and an encoded separator is no file name. */
function isOnSameDisk(url: URL, from: URL): boolean {
  const areFiles = url.protocol === "file:" && from.protocol === "file:";
  return areFiles && url.host === from.host && !/%2f|%5c|%00/i.test(url.pathname);
}
