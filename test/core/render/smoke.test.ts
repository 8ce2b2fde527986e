import { expect } from "chai";
import { Component, ForEach, HStack, mount, Spacer, State, view, VStack } from "martlet";
import { settled } from "martlet/testing";
it("works", async () => {
  let self;
  const A = view(class extends Component { @State accessor rows = Array.from({length:200},(_, id)=>({id}));
    get body(){ self=this; return VStack({spacing:0},ForEach(this.rows,(r)=>HStack(Spacer().frame({height:10}).accessibilityIdentifier("r"+r.id))).padding(1)) } });
  const app = mount(A(), document.body);
  const ids=()=>[...document.querySelectorAll("[data-testid]")].map(e=>+e.dataset.testid.slice(1));
  const top=(i)=>document.querySelector(`[data-testid=r${i}]`).getBoundingClientRect().top;
  expect(ids().length).to.equal(200); expect(top(100)-top(0)).to.equal(1200);
  self.rows.reverse(); self.rows.splice(3,1); await settled();
  expect(ids()).to.deep.equal(self.rows.map(r=>r.id)); expect(top(0)-top(199)).to.equal(198*12);
  app.unmount(); expect(document.querySelector("ml-root")).to.equal(null);
});
