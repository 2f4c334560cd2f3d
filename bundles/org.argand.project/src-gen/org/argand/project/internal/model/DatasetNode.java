/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.BitSet;
import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dataset Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A spectrum or time record, with the points that the user has masked. sample is the id of its sample, and fit that of the result whose fit the user has chosen as current. setup holds the settings of the workflow fit, once they were edited. colour is #RRGGBB.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getSample <em>Sample</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getMask <em>Mask</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getData <em>Data</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#isHidden <em>Hidden</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getColour <em>Colour</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getFit <em>Fit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.DatasetNode#getSetup <em>Setup</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode()
 * @model kind="class"
 * @generated
 */
public class DatasetNode extends ItemNode {
	/**
	 * The default value of the '{@link #getSample() <em>Sample</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSample()
	 * @generated
	 * @ordered
	 */
	protected static final String SAMPLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSample() <em>Sample</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSample()
	 * @generated
	 * @ordered
	 */
	protected String sample = SAMPLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMask() <em>Mask</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMask()
	 * @generated
	 * @ordered
	 */
	protected static final BitSet MASK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMask() <em>Mask</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMask()
	 * @generated
	 * @ordered
	 */
	protected BitSet mask = MASK_EDEFAULT;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected DataNode data;

	/**
	 * The default value of the '{@link #isHidden() <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHidden()
	 * @generated
	 * @ordered
	 */
	protected static final boolean HIDDEN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isHidden() <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHidden()
	 * @generated
	 * @ordered
	 */
	protected boolean hidden = HIDDEN_EDEFAULT;

	/**
	 * The default value of the '{@link #getColour() <em>Colour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColour()
	 * @generated
	 * @ordered
	 */
	protected static final String COLOUR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColour() <em>Colour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColour()
	 * @generated
	 * @ordered
	 */
	protected String colour = COLOUR_EDEFAULT;

	/**
	 * The default value of the '{@link #getFit() <em>Fit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFit()
	 * @generated
	 * @ordered
	 */
	protected static final String FIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFit() <em>Fit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFit()
	 * @generated
	 * @ordered
	 */
	protected String fit = FIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSetup() <em>Setup</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetup()
	 * @generated
	 * @ordered
	 */
	protected EList<PropertyNode> setup;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DatasetNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.DATASET_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Sample</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sample</em>' attribute.
	 * @see #setSample(String)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Sample()
	 * @model
	 * @generated
	 */
	public String getSample() {
		return sample;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#getSample <em>Sample</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSample the new value of the '<em>Sample</em>' attribute.
	 * @see #getSample()
	 * @generated
	 */
	public void setSample(String newSample) {
		String oldSample = sample;
		sample = newSample;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__SAMPLE, oldSample, sample));
	}

	/**
	 * Returns the value of the '<em><b>Mask</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mask</em>' attribute.
	 * @see #setMask(BitSet)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Mask()
	 * @model dataType="org.argand.project.internal.model.Mask"
	 * @generated
	 */
	public BitSet getMask() {
		return mask;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#getMask <em>Mask</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMask the new value of the '<em>Mask</em>' attribute.
	 * @see #getMask()
	 * @generated
	 */
	public void setMask(BitSet newMask) {
		BitSet oldMask = mask;
		mask = newMask;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__MASK, oldMask, mask));
	}

	/**
	 * Returns the value of the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Data</em>' containment reference.
	 * @see #setData(DataNode)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Data()
	 * @model containment="true" required="true"
	 * @generated
	 */
	public DataNode getData() {
		return data;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetData(DataNode newData, NotificationChain msgs) {
		DataNode oldData = data;
		data = newData;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__DATA, oldData, newData);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#getData <em>Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newData the new value of the '<em>Data</em>' containment reference.
	 * @see #getData()
	 * @generated
	 */
	public void setData(DataNode newData) {
		if (newData != data) {
			NotificationChain msgs = null;
			if (data != null)
				msgs = data.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.DATASET_NODE__DATA, null, msgs);
			if (newData != null)
				msgs = newData.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.DATASET_NODE__DATA, null, msgs);
			msgs = basicSetData(newData, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__DATA, newData, newData));
	}

	/**
	 * Returns the value of the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hidden</em>' attribute.
	 * @see #setHidden(boolean)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Hidden()
	 * @model
	 * @generated
	 */
	public boolean isHidden() {
		return hidden;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#isHidden <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHidden the new value of the '<em>Hidden</em>' attribute.
	 * @see #isHidden()
	 * @generated
	 */
	public void setHidden(boolean newHidden) {
		boolean oldHidden = hidden;
		hidden = newHidden;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__HIDDEN, oldHidden, hidden));
	}

	/**
	 * Returns the value of the '<em><b>Colour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Colour</em>' attribute.
	 * @see #setColour(String)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Colour()
	 * @model
	 * @generated
	 */
	public String getColour() {
		return colour;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#getColour <em>Colour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newColour the new value of the '<em>Colour</em>' attribute.
	 * @see #getColour()
	 * @generated
	 */
	public void setColour(String newColour) {
		String oldColour = colour;
		colour = newColour;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__COLOUR, oldColour, colour));
	}

	/**
	 * Returns the value of the '<em><b>Fit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fit</em>' attribute.
	 * @see #setFit(String)
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Fit()
	 * @model
	 * @generated
	 */
	public String getFit() {
		return fit;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.DatasetNode#getFit <em>Fit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFit the new value of the '<em>Fit</em>' attribute.
	 * @see #getFit()
	 * @generated
	 */
	public void setFit(String newFit) {
		String oldFit = fit;
		fit = newFit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATASET_NODE__FIT, oldFit, fit));
	}

	/**
	 * Returns the value of the '<em><b>Setup</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.PropertyNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Setup</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode_Setup()
	 * @model containment="true"
	 * @generated
	 */
	public EList<PropertyNode> getSetup() {
		if (setup == null) {
			setup = new EObjectContainmentEList<PropertyNode>(PropertyNode.class, this, ModelPackage.DATASET_NODE__SETUP);
		}
		return setup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.DATASET_NODE__DATA:
				return basicSetData(null, msgs);
			case ModelPackage.DATASET_NODE__SETUP:
				return ((InternalEList<?>)getSetup()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.DATASET_NODE__SAMPLE:
				return getSample();
			case ModelPackage.DATASET_NODE__MASK:
				return getMask();
			case ModelPackage.DATASET_NODE__DATA:
				return getData();
			case ModelPackage.DATASET_NODE__HIDDEN:
				return isHidden();
			case ModelPackage.DATASET_NODE__COLOUR:
				return getColour();
			case ModelPackage.DATASET_NODE__FIT:
				return getFit();
			case ModelPackage.DATASET_NODE__SETUP:
				return getSetup();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.DATASET_NODE__SAMPLE:
				setSample((String)newValue);
				return;
			case ModelPackage.DATASET_NODE__MASK:
				setMask((BitSet)newValue);
				return;
			case ModelPackage.DATASET_NODE__DATA:
				setData((DataNode)newValue);
				return;
			case ModelPackage.DATASET_NODE__HIDDEN:
				setHidden((Boolean)newValue);
				return;
			case ModelPackage.DATASET_NODE__COLOUR:
				setColour((String)newValue);
				return;
			case ModelPackage.DATASET_NODE__FIT:
				setFit((String)newValue);
				return;
			case ModelPackage.DATASET_NODE__SETUP:
				getSetup().clear();
				getSetup().addAll((Collection<? extends PropertyNode>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.DATASET_NODE__SAMPLE:
				setSample(SAMPLE_EDEFAULT);
				return;
			case ModelPackage.DATASET_NODE__MASK:
				setMask(MASK_EDEFAULT);
				return;
			case ModelPackage.DATASET_NODE__DATA:
				setData((DataNode)null);
				return;
			case ModelPackage.DATASET_NODE__HIDDEN:
				setHidden(HIDDEN_EDEFAULT);
				return;
			case ModelPackage.DATASET_NODE__COLOUR:
				setColour(COLOUR_EDEFAULT);
				return;
			case ModelPackage.DATASET_NODE__FIT:
				setFit(FIT_EDEFAULT);
				return;
			case ModelPackage.DATASET_NODE__SETUP:
				getSetup().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.DATASET_NODE__SAMPLE:
				return SAMPLE_EDEFAULT == null ? sample != null : !SAMPLE_EDEFAULT.equals(sample);
			case ModelPackage.DATASET_NODE__MASK:
				return MASK_EDEFAULT == null ? mask != null : !MASK_EDEFAULT.equals(mask);
			case ModelPackage.DATASET_NODE__DATA:
				return data != null;
			case ModelPackage.DATASET_NODE__HIDDEN:
				return hidden != HIDDEN_EDEFAULT;
			case ModelPackage.DATASET_NODE__COLOUR:
				return COLOUR_EDEFAULT == null ? colour != null : !COLOUR_EDEFAULT.equals(colour);
			case ModelPackage.DATASET_NODE__FIT:
				return FIT_EDEFAULT == null ? fit != null : !FIT_EDEFAULT.equals(fit);
			case ModelPackage.DATASET_NODE__SETUP:
				return setup != null && !setup.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (sample: ");
		result.append(sample);
		result.append(", mask: ");
		result.append(mask);
		result.append(", hidden: ");
		result.append(hidden);
		result.append(", colour: ");
		result.append(colour);
		result.append(", fit: ");
		result.append(fit);
		result.append(')');
		return result.toString();
	}

} // DatasetNode
