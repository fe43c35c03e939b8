import { ArrowDown, ArrowUp, CopyPlus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { checkPositive } from '../../model/checks';
import { isSameMaterial } from '../../model/materials';
import type { Material } from '../../model/model';
import type { Stock, StockLayer } from '../../shapes/stock';
import { useUnits } from '../../store/store';
import { IconButton } from '../controls/IconButton';
import { NumberField } from '../controls/NumberField';
import { Disclosure } from '../controls/Section';
import { materialColour } from '../material-colour';
import { MaterialChoice, SheetMaterialFields } from './MaterialFields';

type Layers = readonly StockLayer[];

interface LayerEditorProps {
  readonly layers: Layers;
  readonly index: number;
  /** With the layer that is then to be open. */
  readonly onChange: (layers: Layers, open: number) => void;
}

function hasAngle({ material, angle }: StockLayer): boolean {
  return material.EY !== undefined || material.limit?.rule === 'grain' || Boolean(angle);
}

function LayerEditor({ layers, index, onChange }: LayerEditorProps): ReactNode {
  const layer = layers[index];
  const change = (changes: Partial<StockLayer>): void =>
    onChange(layers.with(index, { ...layer, ...changes }), index);
  const moveTo = (place: number): void =>
    onChange(layers.with(index, layers[place]).with(place, layer), place);
  function editMaterial(material: Material): void {
    const inAll = layers.map((other) =>
      isSameMaterial(other.material, layer.material) ? { ...other, material } : other,
    );
    onChange(inAll, index);
  }
  return (
    <div className="stack layer-editor">
      <MaterialChoice
        material={layer.material}
        others={layers.map(({ material }) => material)}
        onChange={(material) => change({ material })}
      />
      <NumberField
        label="Thickness"
        quantity="length"
        value={layer.thickness}
        check={checkPositive}
        onChange={(thickness) => change({ thickness })}
      />
      {hasAngle(layer) && (
        <NumberField
          label="Layer angle"
          quantity="angle"
          value={layer.angle ?? 0}
          onChange={(angle) => change({ angle })}
        />
      )}
      <Disclosure title="Properties and limit">
        <SheetMaterialFields material={layer.material} onChange={editMaterial} />
        <p className="muted small">
          Typical values, and no code check. A change applies to every layer of this material in the
          stack.
        </p>
      </Disclosure>
      <div className="row">
        <IconButton
          label="Move up"
          icon={ArrowUp}
          isDisabled={index === layers.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <IconButton
          label="Move down"
          icon={ArrowDown}
          isDisabled={index === 0}
          onClick={() => moveTo(index - 1)}
        />
        <IconButton
          label="Add a layer above"
          icon={CopyPlus}
          onClick={() => onChange(layers.toSpliced(index, 0, layer), index + 1)}
        />
        <IconButton
          label="Remove this layer"
          icon={Trash2}
          isDisabled={layers.length === 1}
          onClick={() => onChange(layers.toSpliced(index, 1), Math.max(0, index - 1))}
        />
      </div>
    </div>
  );
}

/** The layers, top first. One opens at a time, and a lone layer is always open. */
export function LayerList({
  stock,
  onChange,
}: {
  stock: Stock;
  onChange: (stock: Stock) => void;
}): ReactNode {
  const { layers } = stock;
  const units = useUnits();
  const [wanted, setOpen] = useState(layers.length === 1 ? 0 : -1);
  const open = layers.length === 1 ? 0 : wanted;
  function change(next: Layers, opened: number): void {
    onChange({ ...stock, layers: next });
    setOpen(opened);
  }
  const rows = layers.map((layer, index) => (
    <li key={index} className="layer" data-open={index === open}>
      <button
        className="row"
        aria-expanded={index === open}
        onClick={() => setOpen(index === open ? -1 : index)}
      >
        <i style={{ background: materialColour(layer.material) }} />
        <span className="muted">{index + 1}</span>{' '}
        <span className="spacer clipped">{layer.material.name ?? 'Unnamed'}</span>{' '}
        {hasAngle(layer) && <span className="muted">{Number((layer.angle ?? 0).toFixed(1))}°</span>}{' '}
        <span className="value">
          {Number(units.number(layer.thickness, 'length').toPrecision(3))} {units.unit('length')}
        </span>
      </button>
      {index === open && <LayerEditor layers={layers} index={index} onChange={change} />}
    </li>
  ));
  return (
    <ol className="stack" aria-label="Layers">
      {rows.reverse()}
    </ol>
  );
}
